import { test as base, expect } from '@playwright/test';

const LOOPBACK = new Set(['127.0.0.1', 'localhost']);

interface Fixtures {
  /** Origins besides the editor's that the test has set up and lets the page call. Push to it. */
  allowedOrigins: string[];
  /** Uncaught errors and policy violations so far. A test that provokes one takes it out. */
  pageFaults: string[];
}

/** Playwright's `test`, which also fails on an uncaught error in the page or a request to another origin. */
export const test = base.extend<Fixtures>({
  allowedOrigins: async ({ baseURL }, use) => use([new URL(baseURL!).origin]),
  pageFaults: [
    async ({ context, allowedOrigins }, use) => {
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(fault.error().stack ?? fault.error().message));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      context.on('request', (request) => {
        const url = new URL(request.url());
        const isAllowed = LOOPBACK.has(url.hostname) && allowedOrigins.includes(url.origin);
        if (url.protocol.startsWith('http') && !isAllowed) faults.push(`A request went to ${url.href}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
