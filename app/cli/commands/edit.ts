import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { builtFile, examples, parsePort } from '../arguments.ts';
import { linkFile } from '../edit/linked-file.ts';
import { relayCalls } from '../edit/relay.ts';
import { createEditorServer } from '../edit/server.ts';
import { systemCode } from '../input.ts';
import { print, refuseUnwritable } from '../output.ts';
import { readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';

/** Browsers keep projects by address, so the port never changes by itself. */
const DEFAULT_PORT = 4517;
const LOOPBACK = '127.0.0.1';
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

function editorFolder(): string {
  const folder = builtFile('../editor');
  if (existsSync(join(folder, 'index.html'))) return folder;
  throw new UsageError('The editor has not been built. Run `npm run build` first.');
}

function openBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => say('No browser could be started. Open that address in one.'))
    .unref();
}

/** A file that does not exist yet is made at the first edit. */
async function refuseUnfit(path: string): Promise<void> {
  if (existsSync(path)) await readProjectFile(path);
  refuseUnwritable(path);
}

async function edit(
  path: string | undefined,
  { port, open }: { port: number; open: boolean },
): Promise<void> {
  if (path !== undefined) await refuseUnfit(path);
  const linked = path === undefined ? undefined : linkFile(path);
  const calls = new Map([...relayCalls(), ...(linked?.calls ?? [])]);
  const server = createEditorServer({ folder: editorFolder(), calls, file: linked?.file });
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
  const keeping = path === undefined ? 'Projects are kept in the browser.' : `Each edit is saved to ${path}.`;
  await print(`The editor is at ${address}\nPress Ctrl+C to stop it. ${keeping}\n`);
  if (open && process.stdout.isTTY) openBrowser(address);
}

export const command = new Command('edit')
  .description('Serve the editor on this machine only, and open it in the browser')
  .argument('[project]', 'a .typeloom.json file to open, and to save each edit to')
  .option('--port <number>', 'the port to listen on', parsePort, DEFAULT_PORT)
  .option('--no-open', 'do not open a browser')
  .addHelpText('after', examples('edit', 'edit orders.typeloom.json', 'edit --port 8080 --no-open'))
  .action(edit);
