import { createEsbuildPlugin } from 'unplugin'
import { factory } from '../factory.ts'

export type { Options } from '../options.ts'

export default createEsbuildPlugin(factory)
