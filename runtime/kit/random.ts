export const random = (from?: unknown, to: unknown = 0) => {
  if (from === undefined) return Math.random()
  const span = Number(to) - Number(from)
  return Math.floor(Math.min(Number(from), Number(to)) + Math.random() * Math.abs(span))
}
