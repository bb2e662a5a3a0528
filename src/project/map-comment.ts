import type { SourceMap } from '../compiler/compile.ts'

export const mapComment = (map: SourceMap): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`
