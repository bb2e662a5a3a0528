import type { Analysis } from '../analysis.ts'
import { findAnnotation } from './annotation.ts'
import { inferData } from './infer.ts'
import { printData } from './print.ts'
import type { Inference } from './scene.ts'

/** How every declaration starts, and so how one of ours is known. */
export const header = '// Written by unplugin-templates. To keep your own changes, remove this line.'

const signature = (data: string): string => `type Call = { locale?: string; data?: object }

declare const render: {} extends Data ? (data?: ${data}, call?: Call) => string : (data: ${data}, call?: Call) => string
export default render`

// `ThisType` lets a function in the data read its neighbours, which are `unknown` to the template.
const objectSignature = `type TemplateInput = Data & ThisType<any>\n${signature('TemplateInput')}`

/** The text of a template's declaration file. `load` gives the templates that it includes. */
export function declare(analysis: Analysis, load: Inference['load']): string {
  const own = findAnnotation(analysis)
  const { type, aliases, isObject } = own
    ? { type: own, aliases: [], isObject: false }
    : printData(inferData(analysis, load), analysis.unit.settings.strict)
  const parts = [
    `${header}\n/* eslint-disable */`,
    `export type Data = ${type}`,
    ...aliases.filter((alias) => alias.includes('\n')),
    [...aliases.filter((alias) => !alias.includes('\n')), isObject ? objectSignature : signature('Data')].join('\n'),
  ]
  return `${parts.join('\n\n')}\n`
}
