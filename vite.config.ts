import react from '@vitejs/plugin-react';
import { realpathSync } from 'node:fs';
import { defineConfig } from 'vite';
import { contentPolicy } from './scripts/content-policy.js';

export default defineConfig({
  // Relative addresses let the built editor work from any sub-path.
  base: './',
  plugins: [react(), contentPolicy()],
  cacheDir: '.cache/vite',
  server: { host: '127.0.0.1', fs: { allow: ['.', realpathSync('node_modules')] } },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/editor',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
  },
});
