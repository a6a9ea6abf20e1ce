import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { examples, parsePort } from '../arguments.ts';
import { createEditorServer } from '../editor-server.ts';
import { systemCode } from '../input.ts';
import { print } from '../output.ts';
import { say, UsageError } from '../report.ts';

/** Browsers keep projects by address, so the port never changes by itself. */
const DEFAULT_PORT = 4517;
const LOOPBACK = '127.0.0.1';
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

function editorFolder(): string {
  const folder = join(dirname(realpathSync(process.argv[1] ?? '.')), '..', 'editor');
  if (existsSync(join(folder, 'index.html'))) return folder;
  throw new UsageError('The editor has not been built. Run `npm run build` first.');
}

function openBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => say('No browser could be started. Open that address in one.'))
    .unref();
}

async function edit({ port, open }: { port: number; open: boolean }): Promise<void> {
  const server = createEditorServer(editorFolder());
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    const cause =
      code === 'EADDRINUSE'
        ? `is in use, perhaps by the editor: try http://${LOOPBACK}:${port}/`
        : `cannot be used (${code})`;
    throw new UsageError(
      `Port ${port} ${cause}. Choose another with --port; each port has its own list of projects.`,
    );
  }
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  await print(`The editor is at ${address}\nPress Ctrl+C to stop it. Projects are kept in the browser.\n`);
  if (open && process.stdout.isTTY) openBrowser(address);
}

export const command = new Command('edit')
  .description('Serve the editor on this machine only, and open it in the browser')
  .option('--port <number>', 'the port to listen on', parsePort, DEFAULT_PORT)
  .option('--no-open', 'do not open a browser')
  .addHelpText('after', examples('edit', 'edit --port 8080 --no-open'))
  .action(edit);
