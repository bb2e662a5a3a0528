import { randomInt } from 'node:crypto'
import type { ResolvedConfig } from 'vite'
import { toList } from '../../options/checks.ts'

/**
 * Vite replaces `%VITE_KEY%` anywhere in a page, with no escaping. That is meant for what templates say, and data that
 * says the same must stay text. So each such name in a template's code gets a mark after its `%`. In the rendered page,
 * a name without the mark came from data: it gets a token that hides it from Vite, which `revealEnvNames` takes out.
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
  const insertAfterSigns = (text: string, mark: string): string =>
    text.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) => (isName(name) ? sign + mark : sign))
  return {
    mark: (code) => insertAfterSigns(code, marked),
    hideUnmarked: (html) => insertAfterSigns(html, hidden).replaceAll(marked, ''),
  }
}
