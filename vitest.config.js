import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const slow = 'test/**/*.slow.test.js'

// npm would wait five minutes for a request that has stalled before it asks again.
const installs = {
  npm_config_fetch_timeout: '30000',
  npm_config_fetch_retries: '4',
  npm_config_fetch_retry_mintimeout: '1000',
}

export default defineConfig({
  // The stored modules of test/released import the runtime by name.
  resolve: { alias: { 'unplugin-templates/runtime': join(import.meta.dirname, 'runtime/index.ts') } },
  test: {
    projects: [
      // Loading the source anew for each file would take longer than most of the tests.
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.js'], exclude: [slow], isolate: false } },
      { extends: true, test: { name: 'slow', include: [slow], testTimeout: 300_000, env: installs } },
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
