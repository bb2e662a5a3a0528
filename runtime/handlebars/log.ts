const levels = ['debug', 'info', 'warn', 'error'] as const

/** `{{log}}`. A level is a name or its number, and `debug` is below the original's threshold. */
export const hbsLog = (level: unknown, ...messages: unknown[]): void => {
  const named = levels.findIndex((name) => name == `${level ?? 'info'}`.toLowerCase())
  const rank = named < 0 ? parseInt(`${level}`) : named
  if (rank >= 1) console[levels[rank] ?? 'log'](...messages)
}
