export type { Options } from '../options/project.ts'
export { templates as default } from '../plugin/bundlers/bun.ts'
/** @internal What `require()` gives. TypeScript before 5.6 could not read it in a declaration file. */
export { templates as 'module.exports' } from '../plugin/bundlers/bun.ts'
