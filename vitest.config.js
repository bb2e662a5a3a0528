import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const slow = 'test/**/*.slow.test.js'

export default defineConfig({
  // The stored modules of test/released import the runtime by name.
  resolve: { alias: { 'unplugin-templates/runtime': join(import.meta.dirname, 'runtime/index.ts') } },
  test: {
    projects: [
      // Loading the source anew for each file would take longer than most of the tests.
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.js'], exclude: [slow], isolate: false } },
      { extends: true, test: { name: 'slow', include: [slow] } },
    ],
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Node itself loads the built package, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    coverage: { include: ['src/**/*.ts', 'runtime/**/*.ts'], reporter: ['text', 'html'], skipFull: true },
  },
})
