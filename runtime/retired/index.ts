// Only modules that an earlier release compiled import these. Each keeps its name, its parameters and its meaning.

export { barsThis } from '../handybars/marks.ts'
export { find } from '../stack/find.ts'
export { findPath } from './find-path.ts'
export { barsFindPending } from './bars-find-pending.ts'
export { barsPrintAmong, barsPrintIn } from './bars-print-nested.ts'
export { dustChunk } from './dust-chunk.ts'
export { dustFilter } from './dust-filter.ts'
export { dustItems } from './dust-items.ts'
export { dustPrint } from './dust-print.ts'
export { dustPrintIn } from './dust-print-in.ts'
export { add, join } from './join.ts'
export { plain, reshape } from './markup.ts'
