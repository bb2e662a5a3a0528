import templates from 'unplugin-templates/vite'
import { defineConfig } from 'vite'
import { toData } from './shop/state.ts'

export default defineConfig({
  base: './',
  plugins: [
    templates({
      helpers: './shop/helpers.ts',
      pages: { files: 'index.dust', data: toData({ query: '', basket: [] }) },
    }),
  ],
  // The scan does not enter workers, and a dependency that is found late reloads the page.
  optimizeDeps: { entries: ['*.html', 'editor/build/*-worker.ts'] },
  worker: { format: 'es' },
  build: {
    rolldownOptions: {
      input: 'editor.html',
      // On a busy machine, bundling the workers takes long enough to draw a notice.
      checks: { bundlerTimings: false },
      output: { codeSplitting: { groups: [{ name: 'codemirror', test: /@codemirror[\\/](?:view|state)/ }] } },
    },
  },
  preview: { headers: { 'Content-Security-Policy': "script-src 'self'" } },
})
