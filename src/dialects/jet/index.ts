import { dustFamily, specials } from '../dust/index.ts'

const more = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", t: '\t' }

export const jet = dustFamily('.jet', {
  specials: new Map([...specials, ...Object.entries(more)]),
  relaxed: true,
  params: 'on-top',
  keysAreNames: true,
  wholePaths: true,
})
