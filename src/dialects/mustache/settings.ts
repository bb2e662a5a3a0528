import type { Settings } from '../../compiler/settings.ts'

export type Delimiters = readonly [opener: string, closer: string]

export interface MustacheSettings {
  /** The delimiters that each file starts with, as `Mustache.tags`. Default: `['{{', '}}']`. */
  tags?: Delimiters
}

declare module '../../compiler/settings.ts' {
  interface DialectOptions {
    mustache?: MustacheSettings
  }
}

export const usualDelimiters: Delimiters = ['{{', '}}']

export const firstDelimiters = ({ dialectOptions }: Settings): Delimiters =>
  dialectOptions.mustache?.tags ?? usualDelimiters
