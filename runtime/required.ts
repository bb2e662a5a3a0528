export const required = <Found>(value: Found | undefined, path: string, location: string): Found => {
  if (value === undefined) throw new Error(`${location}: "${path}" is missing from the data`)
  return value
}
