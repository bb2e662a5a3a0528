import { text } from './shared/text.ts'

// Each character is followed by its spelling. Letters that only carry an accent are left to normalize().
const spellings =
  'æae œoe ßss øo đd ðd þth łl ħh ıi $USD €EUR £GBP ¥YEN ' +
  'αa βb γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υu φf χch ψps ωo ' +
  'аa бb вv гg дd еe жzh зz иi йj кk лl мm нn оo пp рr сs тt уu фf хh цts чch шsh щsh ыi эe юyu яya іj'

const spell = (character: string) => spellings.split(character)[1]?.split(' ')[0]

export const slugify = (input: unknown, delimiter: unknown = '-', separators?: unknown) => {
  const breaks = `–—―~/\\|+‘’'${delimiter}${[separators || ''].flat().join('')}`
  return text(input)
    .toLowerCase()
    .normalize()
    .replace(/[^a-z\d]/gu, (character) => {
      if (breaks.includes(character) || !character.trim()) return ' '
      const base = character.normalize('NFD').charAt(0)
      return /[\w-]/.test(base) ? base : (spell(character) ?? spell(base) ?? '')
    })
    .trim()
    .split(/ +/)
    .join(text(delimiter))
}
