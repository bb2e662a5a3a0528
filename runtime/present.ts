import { isSource, isThenable } from './pending.ts'
import { readKey } from './stack/search.ts'

/**
 * Development builds pass values through this, since a plain import would print `[object Promise]`. With `isOwner`, only
 * a property of the value is read, which a stream may well have.
 */
export const present = <Found>(value: Found, location: string, isOwner?: boolean): Found => {
  if (isThenable(value) || (!isOwner && isSource(value))) {
    throw new Error(
      `${location}: This value is a promise or a stream. Import the template with ?async or ?stream, or use renderAsync.`,
    )
  }
  return value
}

/** `readKey` for development builds. */
export const readPresent =
  (location: string): typeof readKey =>
  (owner, key) =>
    readKey(present(owner, location, true), key)
