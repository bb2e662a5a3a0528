export const required = <Found>(value: Found | undefined, path: string, place: string): Found => {
  if (value === undefined) throw new Error(`${place}: "${path}" is missing from the data`)
  return value
}
