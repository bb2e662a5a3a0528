const prefix = 'unplugin-templates:'

/** What storage refused, because it is full or turned off. It lasts until the page closes. */
const unsaved = new Map<string, string | undefined>()

export function read(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key)
  try {
    return localStorage.getItem(prefix + key) ?? undefined
  } catch {
    return undefined
  }
}

export function write(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(prefix + key)
    else localStorage.setItem(prefix + key, value)
    unsaved.delete(key)
  } catch {
    unsaved.set(key, value)
  }
}

export const isStored = (key: string): boolean => unsaved.get(key) === undefined
