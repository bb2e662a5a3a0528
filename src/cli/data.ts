import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { createReporter } from '../compiler/diagnostics/reporter.ts'
import { parseJson } from '../dialects/shared/json.ts'
import { decode } from '../project/decode.ts'
import { absolute, kindOf } from '../project/paths.ts'
import { Failure, UsageError } from './command.ts'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

function parseData(bytes: Uint8Array, name: string): object {
  const source = decode(bytes, name)
  const report = createReporter(source, name)
  let data: unknown
  try {
    data = JSON.parse(source.trim() ? source : '{}')
  } catch (error) {
    // This parser is slower, but throws an error with a line and a column.
    parseJson(source, report)
    throw error
  }
  if (isObject(data)) return data
  return report.fail(
    source.search(/\S/),
    'invalid-node',
    'The data must be an object or an array.',
    'Put it under a key.',
  )
}

async function readData(path: string): Promise<object> {
  if (path === '-') return parseData(await buffer(process.stdin), '<stdin>')
  if (kindOf(path) !== 'file') throw new Failure(`Cannot find the data file ${absolute(path)}.`)
  return parseData(readFileSync(path), absolute(path))
}

// Defined, not assigned, so that `__proto__` is a key like any other.
function define<Value>(target: object, key: string, value: Value): Value {
  if (Array.isArray(target) && !/^\d+$/.test(key))
    throw new UsageError(`Cannot set "${key}" in an array of the data. Use the number of an item.`)
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  return value
}

function setPair(data: object, pair: string): void {
  const at = pair.indexOf('=')
  const keys = pair.slice(0, Math.max(at, 0)).split('.')
  if (keys.includes('')) throw new UsageError(`Expected key=value, such as user.name=Ada, but found "${pair}".`)
  const last = keys.pop() ?? ''
  let target = data
  for (const key of keys) {
    const own: unknown = Object.getOwnPropertyDescriptor(target, key)?.value
    target = isObject(own) ? own : define(target, key, {})
  }
  define(target, last, pair.slice(at + 1))
}

/** The keys of each file are laid over those of the one before, and the pairs over them all. */
export async function gatherData(files: string[], pairs: string[]): Promise<object> {
  let data: object | undefined
  for (const file of files) data = data ? { ...data, ...(await readData(file)) } : await readData(file)
  data ??= {}
  for (const pair of pairs) setPair(data, pair)
  return data
}
