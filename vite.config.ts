import react from '@vitejs/plugin-react';
import { realpathSync } from 'node:fs';
import { defineConfig } from 'vite';
import { contentPolicy } from './scripts/content-policy.js';
import { exportRuntimeForVite } from './scripts/export-runtime.js';
import { licencePlugins } from './scripts/licences.js';
import { pageFunctions } from './scripts/page-functions.js';

const licences = licencePlugins();

/** Left alone, shared code falls into a hundred small files, which compress badly and take a request each. */
const SHARED_CHUNKS = [
  { name: 'start', tags: ['$initial' as const], priority: 1 },
  {
    name: 'checker',
    test: /app\/engine\/(?:code|json|types|schema|project|functions|expression|flow|file)\/(?!index)/,
  },
  { name: 'controls', test: /node_modules\/(?:lucide-react|@radix-ui)\/|app\/editor\/ui\/(?!index)/ },
];

export default defineConfig({
  // Relative addresses let the built editor work from any sub-path.
  base: './',
  plugins: [react(), contentPolicy(), pageFunctions(), exportRuntimeForVite(), licences.page],
  cacheDir: '.cache/vite',
  server: { host: '127.0.0.1', fs: { allow: ['.', realpathSync('node_modules')] } },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es', plugins: () => [licences.worker] },
  build: {
    outDir: 'dist/editor',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { output: { codeSplitting: { groups: SHARED_CHUNKS } } },
  },
});
