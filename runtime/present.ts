import { isSource, isThenable } from './pending.ts'

/** Development builds pass values through this, since a plain import would print `[object Promise]`. */
export const present = <Found>(value: Found, place: string): Found => {
  if (isThenable(value) || isSource(value)) {
    throw new Error(
      `${place}: This value is a promise or a stream. Import the template with ?async or ?stream, or use renderAsync.`,
    )
  }
  return value
}
