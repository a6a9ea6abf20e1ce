import { Command, InvalidArgumentError } from 'commander';
import { once } from 'node:events';
import { unwatchFile, watchFile } from 'node:fs';
import { isWebUrl, parseUrl } from '../../engine/http/index.ts';
import { counted } from '../../engine/json/index.ts';
import { operationsOf, type Project } from '../../engine/project/index.ts';
import type { RestServer } from '../../server/index.ts';
import { builtFile, examples, parsePort } from '../arguments.ts';
import { systemCode } from '../input.ts';
import { print } from '../output.ts';
import { readProjectFile } from '../project-file.ts';
import { reportError, say, UsageError } from '../report.ts';
import { stopSignal } from '../stop-signal.ts';

interface ServeOptions {
  port: number;
  host: string;
  watch?: boolean;
  cors?: string[];
  quiet?: boolean;
}

const DEFAULT_PORT = 8080;
const LOOPBACK = /^(?:localhost|::1|127(?:\.\d+){3})$/;
const WATCH_INTERVAL_MS = 200;

function addOrigin(text: string, earlier: string[] = []): string[] {
  const url = parseUrl(text);
  if (text === '*') return [...earlier, text];
  if (url && isWebUrl(url) && url.pathname === '/') return [...earlier, url.origin];
  throw new InvalidArgumentError('An origin looks like https://app.example.com; * stands for any.');
}

async function loadService(path: string): Promise<Project> {
  const project = await readProjectFile(path);
  if (operationsOf(project).length > 0) return project;
  throw new UsageError('No flow is published. Give one a method and a path on the API page of the editor.');
}

function warnOfSecrets({ service }: RestServer): void {
  for (const { inputs, operation } of service.endpoints.values()) {
    for (const name of inputs.faultySecrets())
      say(
        `warning: ${name} is not set, or does not fit its type, so ${operation.flow.name} will answer 500.`,
      );
  }
}

/** Polls, since many editors save by replacing the file, and a mounted folder may send no events. */
function watchProject(path: string, server: RestServer): void {
  async function reload(): Promise<void> {
    try {
      server.replaceProject(await loadService(path));
      say(`Reloaded ${path}.`);
      warnOfSecrets(server);
    } catch (error) {
      reportError(error, { asJson: false });
      say('The last good version is still being served.');
    }
  }
  let last = Promise.resolve();
  watchFile(path, { interval: WATCH_INTERVAL_MS }, () => {
    last = last
      .then(reload)
      .catch((error: unknown) => say(`${path} could not be reloaded: ${String(error)}`));
  });
}

async function listen(server: RestServer, { host, port }: ServeOptions): Promise<string> {
  try {
    return await server.listen({ host, port });
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
    throw new UsageError(`Port ${port} on ${host} ${cause}. Choose another with --port or --host.`);
  }
}

async function serve(path: string, options: ServeOptions): Promise<void> {
  const project = await loadService(path);
  const { RestServer } = await import('../../server/index.ts');
  const server = new RestServer(project, {
    environment: { ...process.env },
    corsOrigins: options.cors,
    viewerFolder: builtFile('viewer'),
    runnerFile: builtFile('server-runner.js'),
    writeLog: options.quiet ? undefined : (lines) => void process.stdout.write(lines),
  });
  const stopped = once(stopSignal(), 'abort');
  const address = await listen(server, options);
  if (options.watch) watchProject(path, server);
  warnOfSecrets(server);
  if (!LOOPBACK.test(options.host) && !process.env.TYPELOOM_API_KEY)
    say(
      'warning: anyone who can reach this machine can call the service. Set TYPELOOM_API_KEY to ask for a key.',
    );
  const operations = counted(server.service.endpoints.size, 'operation');
  await print(
    `Serving ${operations} at ${address}\nTry the service at ${address}/docs. Press Ctrl+C to stop it.\n`,
  ).catch(() => undefined);
  await stopped;
  unwatchFile(path);
  await server.stop();
}

const ENVIRONMENT_HELP = `
Environment:
  TYPELOOM_API_KEY   every operation then needs it as a bearer token
  TYPELOOM_VAR_name  the value of the secret input "name"`;

export const command = new Command('serve')
  .description('Serve the published flows as a REST service')
  .argument('<project>', 'a .typeloom.json file')
  .option('--port <number>', 'the port to listen on', parsePort, DEFAULT_PORT)
  .option('--host <address>', 'the address to listen on; 0.0.0.0 lets other machines in', '127.0.0.1')
  .option('--watch', 'reload the project when its file changes')
  .option('--cors <origin>', 'let web pages of this origin call the service; may be repeated', addOrigin)
  .option('--quiet', 'do not log requests')
  .addHelpText('after', ENVIRONMENT_HELP)
  .addHelpText(
    'after',
    examples('serve shop.typeloom.json', 'serve shop.typeloom.json --watch --cors http://localhost:3000'),
  )
  .action(serve);
