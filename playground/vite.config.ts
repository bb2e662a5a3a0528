import templates from 'unplugin-templates/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  base: './',
  plugins: [templates({ helpers: './shop/helpers.ts' })],
  // The scan does not enter workers, and a dependency that is found late reloads the page.
  optimizeDeps: { entries: ['*.html', 'editor/build/*-worker.ts'] },
  worker: { format: 'es' },
  build: {
    rolldownOptions: {
      input: ['index.html', 'editor.html'],
      // On a busy machine, bundling the workers takes long enough to draw a notice.
      checks: { bundlerTimings: false },
      output: { codeSplitting: { groups: [{ name: 'codemirror', test: /@codemirror[\\/](?:view|state)/ }] } },
    },
  },
  preview: { headers: { 'Content-Security-Policy': "script-src 'self'" } },
})
