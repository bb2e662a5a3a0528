import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { builtUrl } from '../support/built.js'

test("loading the runtime leaves V8's fast form of String.prototype alone", () => {
  const program = `import(${JSON.stringify(builtUrl('runtime/index.js'))})
    .then(() => process.stdout.write(String(%HasFastProperties(String.prototype))))`
  expect(execFileSync(process.execPath, ['--allow-natives-syntax', '-e', program], { encoding: 'utf8' })).toBe('true')
})
