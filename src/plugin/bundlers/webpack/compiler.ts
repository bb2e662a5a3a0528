// As much of a compiler as webpack and Rspack have in common, and we use.

interface Hook<Argument = void> {
  tap(name: string, run: (argument: Argument) => void): void
}

interface AsyncHook {
  tapPromise(name: string, run: () => Promise<void>): void
}

export interface ChildCompiler {
  hooks: { normalModuleFactory: Hook<{ hooks: { beforeResolve: Hook<{ request: string }> } }> }
}

export interface Compilation {
  warnings: Error[]
  fileDependencies: { addAll(files: string[]): unknown }
  hooks: { processAssets: Hook<unknown>; finishModules: Hook<Iterable<object>>; childCompiler: Hook<ChildCompiler> }
}

export interface Compiler<Self> {
  watchMode?: boolean
  modifiedFiles?: ReadonlySet<string>
  fileTimestamps?: unknown
  inputFileSystem: { purge?(file: string): void } | null
  options: {
    mode?: string
    externals?: unknown
    cache?: unknown
    experiments?: object
    module: { rules: unknown[]; defaultRules?: unknown[] }
  }
  webpack: {
    WebpackError: new (message: string) => Error
    NormalModuleReplacementPlugin: new (request: RegExp, replacement: string) => { apply(compiler: Self): void }
  }
  hooks: {
    environment: Hook
    run: AsyncHook
    watchRun: AsyncHook
    watchClose: Hook
    thisCompilation: Hook<Compilation>
  }
}
