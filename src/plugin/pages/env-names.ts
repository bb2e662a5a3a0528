import { randomInt } from 'node:crypto'
import type { ResolvedConfig } from 'vite'
import { toList } from '../../options/checks.ts'

/**
 * Vite replaces `%VITE_KEY%` anywhere in a page, with no escaping. That is meant for what templates say, and data that
 * says the same must stay text. So the names in templates are marked, and any other is hidden until Vite has passed.
 */
export interface EnvNames {
  /** For the code of a template. */
  mark(code: string): string
  /** For a rendered page. */
  hideUnmarked(html: string): string
}

/** Digits, which come through a helper that changes letter case. */
const token = (): string => String(randomInt(1e13, 1e14))

const [marked, hidden] = [token(), token()]

export const revealEnvNames = (text: string): string => text.replaceAll(hidden, '')

export function createEnvNames({ env, define = {}, envPrefix = 'VITE_' }: ResolvedConfig): EnvNames {
  const isName = (name: string): boolean =>
    name in env || `import.meta.env.${name}` in define || toList(envPrefix).some((prefix) => name.startsWith(prefix))
  const tag = (text: string, mark: string): string =>
    text.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) => (isName(name) ? sign + mark : sign))
  return {
    mark: (code) => tag(code, marked),
    hideUnmarked: (html) => tag(html, hidden).replaceAll(marked, ''),
  }
}
