import { text } from './shared/text.ts'

export const ordinalize = (value: unknown) => {
  const lastTwo = Math.abs(Math.round(Number(value))) % 100
  return text(value) && value + (['th', 'st', 'nd', 'rd'][lastTwo > 20 ? lastTwo % 10 : lastTwo] ?? 'th')
}
