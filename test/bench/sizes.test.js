import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { bundle } from './bundle.js'
import { ours } from './ours.js'

const committed = JSON.parse(readFileSync(new URL('sizes.json', import.meta.url), 'utf8'))

test.each(Object.entries(committed))('%s is no larger than sizes.json says', async (dialect, sizes) => {
  for (const [workload, most] of Object.entries(sizes)) {
    expect((await bundle(ours[dialect](workload))).bytes, workload).toBeLessThanOrEqual(most)
  }
})
