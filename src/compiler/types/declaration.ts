import type { Analysis } from '../analysis.ts'
import { findAnnotation } from './annotation.ts'
import { inferData } from './infer.ts'
import { printData } from './print.ts'
import type { Inference } from './scene.ts'

/** How every declaration starts, and so how one of ours is known. */
export const header = '// Written by unplugin-templates. To keep your own changes, remove this line.'

// `ThisType` lets a function in the data read its neighbours, which are `unknown` to the template.
const signature = `type Call = { locale?: string }
type Given = unknown extends Data ? unknown : Data & ThisType<any>

declare const render: {} extends Data ? (data?: Given, call?: Call) => string : (data: Given, call?: Call) => string
export default render`

const ownSignature = signature.replace(/^type Given.*\n/m, '').replaceAll('Given', 'Data')

/** The text of a template's declaration file. `load` gives the templates that it includes. */
export function declare(analysis: Analysis, load: Inference['load']): string {
  const own = findAnnotation(analysis)
  const { type, aliases } = own ? { type: own, aliases: [] } : printData(inferData(analysis, load))
  const parts = [
    `${header}\n/* eslint-disable */`,
    `export type Data = ${type}`,
    ...aliases.filter((alias) => alias.includes('\n')),
    [...aliases.filter((alias) => !alias.includes('\n')), own ? ownSignature : signature].join('\n'),
  ]
  return `${parts.join('\n\n')}\n`
}
