import { createTransformer } from '../plugin/jest/transformer.ts'

export type { Options } from '../options/project.ts'

export default { createTransformer }
