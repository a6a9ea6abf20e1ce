// The editor as `typeloom edit` serves it, and APIs on loopback for it to call.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { test as base } from './test.ts';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

interface Fixtures {
  /** Starts `typeloom edit` with these arguments, and loads its page. `log` gives all that it has printed. */
  typeloomEdit: (
    ...args: string[]
  ) => Promise<{ url: string; log: () => string; stop: () => Promise<unknown> }>;
  /** Gives the API's host, with its port. It sends no CORS headers, and the page itself may not call it. */
  mockApi: (listener: RequestListener) => Promise<string>;
}

export const test = base.extend<Fixtures>({
  typeloomEdit: async ({ page, allowedOrigins }, use) => {
    const stops: (() => Promise<unknown>)[] = [];
    await use(async (...args) => {
      const child = spawn(process.execPath, [CLI, 'edit', ...args, '--port', '0', '--no-open']);
      const ended = once(child, 'close');
      const stop = () => (child.kill(), ended);
      stops.push(stop);
      let log = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
      await Promise.race([once(child.stdout, 'data'), ended]);
      const url = /http:\S+/.exec(log)?.[0];
      if (!url) throw new Error(log);
      allowedOrigins.push(new URL(url).origin);
      await page.goto(url);
      return { url, log: () => log, stop };
    });
    await Promise.all(stops.map((stop) => stop()));
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  mockApi: async ({}, use) => {
    const servers: ReturnType<typeof createServer>[] = [];
    await use(async (listener) => {
      const server = createServer(listener).listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return `127.0.0.1:${(server.address() as AddressInfo).port}`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});
