export { raw } from '../../runtime/index.ts'
export { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
export {
  __express,
  clear,
  createEngine,
  register,
  render,
  renderAsync,
  renderFile,
  renderFileAsync,
  renderFileStream,
  renderStream,
  type Engine,
} from '../node/create.ts'
export { localeKey } from '../node/express.ts'
export type { RenderOptions, SourceOptions } from '../options/engine.ts'
export type { EngineOptions, FileOptions } from '../options/node.ts'
