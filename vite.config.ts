import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { designSchemaFile, serviceWorker } from './scripts/site-plugins.ts';

const LOOPBACK = '127.0.0.1';

export default defineConfig({
  base: './',
  plugins: [react(), designSchemaFile(), serviceWorker()],
  // Workers start workers of their own, which only the module format can split into chunks.
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    // three is about 1 MB, and loads after the first result.
    chunkSizeWarningLimit: 1100,
    license: { fileName: 'licences.txt' },
  },
  server: { host: LOOPBACK },
  preview: { host: LOOPBACK },
});
