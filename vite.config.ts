import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { designSchemaFile, serviceWorker } from './scripts/site-plugins.ts';

const LOOPBACK = '127.0.0.1';

/** Plotly's registry names the style sheet of its maps, although no map is ever registered here. */
function withoutMapStyles(): Plugin {
  const empty = '\0no-map-styles';
  return {
    name: 'without-map-styles',
    enforce: 'pre',
    resolveId: (source) => (source.endsWith('maplibre-gl.css') ? empty : null),
    load: (id) => (id === empty ? '' : null),
  };
}

export default defineConfig({
  base: './',
  plugins: [react(), withoutMapStyles(), designSchemaFile(), serviceWorker()],
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  // Workers start workers of their own, which only the module format can split into chunks.
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    // three and plotly are about 1 MB each, and the first result waits for neither.
    chunkSizeWarningLimit: 1300,
    license: { fileName: 'licences.txt' },
  },
  server: { host: LOOPBACK },
  preview: { host: LOOPBACK },
});
