import { escape } from './escape.ts'

/** For an imported URL in a `srcset`, where a space ends the URL. esbuild leaves spaces in file names and data URLs. */
export const escapeCandidate = (url: string): string => escape(url).replaceAll(' ', '%20')
