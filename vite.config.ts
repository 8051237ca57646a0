import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const LOOPBACK = '127.0.0.1';

/** Plotly's core names the map traces' stylesheet, although no map is ever registered here. */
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
  plugins: [react(), withoutMapStyles()],
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  // Workers start workers of their own, which only the module format can split into chunks.
  worker: { format: 'es' },
  // Plotly and three are about 1 MB each, and load after the solver has started.
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1300 },
  server: { host: LOOPBACK },
  preview: { host: LOOPBACK },
});
