import { randomUUID } from 'node:crypto'
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { messageOf } from '../engine/message-of.ts'
import { real } from '../project/paths.ts'
import { Failure } from './command.ts'

/** Writes each file under a temporary name, and renames them only once all are written. */
export function writeFiles(files: Map<string, string>): void {
  const staged = new Map<string, string>()
  let current = ''
  try {
    for (const [path, text] of files) {
      current = path
      const target = real(path)
      const existing = statSync(target, { throwIfNoEntry: false })
      if (existing?.isDirectory()) throw new Error('it is a folder')
      // A device or a pipe, such as /dev/null, must not be replaced.
      if (existing && !existing.isFile()) {
        writeFileSync(path, text)
        continue
      }
      mkdirSync(dirname(target), { recursive: true })
      const temporary = `${dirname(target)}/.${randomUUID()}.tmp`
      staged.set(temporary, target)
      writeFileSync(temporary, text, { mode: existing?.mode })
      if (existing) chmodSync(temporary, existing.mode)
    }
    for (const [temporary, target] of staged) {
      current = target
      renameSync(temporary, target)
    }
  } catch (error) {
    for (const temporary of staged.keys()) rmSync(temporary, { force: true })
    throw new Failure(`Cannot write ${current}: ${messageOf(error)}.`)
  }
}
