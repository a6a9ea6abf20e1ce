import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const port = Number(process.env.TYPELOOM_E2E_PORT ?? 4817);
const baseURL = `http://127.0.0.1:${port}/`;

/** With TYPELOOM_E2E_DEV set, the tests use the `vite` server on the port in place of the built editor. */
const usesDevServer = Boolean(process.env.TYPELOOM_E2E_DEV);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: process.env.CI ? 2 : undefined,
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] },
  },
  webServer: {
    command: `npx vite ${usesDevServer ? 'dev' : 'preview'} --port ${port} --strictPort`,
    url: baseURL,
    reuseExistingServer: usesDevServer,
  },
});
