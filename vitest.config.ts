import { defineConfig } from 'vitest/config';
import { exportRuntimeForVite } from './scripts/export-runtime.js';

export default defineConfig({
  plugins: [exportRuntimeForVite()],
  test: {
    include: ['app/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
    setupFiles: ['app/engine/testing/seed.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // Loading the engine anew for each file would take a third of the time.
    isolate: false,
  },
});
