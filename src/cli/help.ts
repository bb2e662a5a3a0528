import type { Command, Flag } from './command.ts'
import { optionFlags } from './option-flags.ts'

const listFlags = (flags: Record<string, Flag>): string[] =>
  Object.entries(flags).map(([name, { takes, short, about }]) => {
    const written = `${short ? `-${short}, ` : ''}--${name}${takes ? ` <${takes}>` : ''}`
    return `  ${written.padEnd(33)} ${about}`
  })

export function help(commands: [string, Command][]): string {
  const sections = commands.map(([name, { usage, about, flags }]) => [
    `unplugin-templates ${name} ${usage}`,
    `  ${about}`,
    ...listFlags(flags),
  ])
  const general = listFlags({
    help: { short: 'h', about: 'Show this text' },
    version: { short: 'v', about: 'Show the version' },
  })
  const shared = ['Options of every command. Repeat a flag to give it several values.', ...listFlags(optionFlags)]
  return [['Usage:'], ...sections, [...shared, ...general]].map((lines) => lines.join('\n')).join('\n\n')
}
