import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { builtUrl } from '../support/built.js'
import { bundle, bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { nested, repeated } from '../support/stress.js'

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test.each(['dust', 'ejs'])(
    'builds %s with 50,000 tags, and with 200 levels',
    async (dialect) => {
      const source = repeated[dialect].repeat(12_500) + nested[dialect](200)
      const { page } = await bundle({ [`p.${dialect}`]: source }, { bundler })
      expect(page({ v: 1, xs: [2] })).toBe(`${'<p>1</p>2'.repeat(12_500)}1`)
    },
    300_000,
  )
})

test.each([
  ['dust', '{a.b|j}', 200_000, '200,000 tags'],
  ['ejs', '<%=a%>', 120_000, '1,000,000 tokens'],
])(
  'in a heap of 512 MB, %s compiles up to its limit and is refused past it',
  (dialect, tag, count, limit) => {
    const script = `import { compile } from ${JSON.stringify(builtUrl('src/entries/compiler.js'))}
      const run = (count) => compile('${tag}'.repeat(count), { dialect: '${dialect}' }).map.version
      console.log(run(${count}))
      try { run(${count} * 1.5) } catch (error) { console.log(error.problem) }`
    const output = execFileSync(process.execPath, ['--max-old-space-size=512', `${lay({ 'run.js': script })}/run.js`])
    expect(String(output)).toMatch(new RegExp(`^3\\n.* exceeds the limit of ${limit}`))
  },
  300_000,
)
