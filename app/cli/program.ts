import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { examples } from './arguments.ts';
import { EXIT, reportError } from './report.ts';

/** Each file exports its `command`. Only the one that is called is loaded. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['edit', () => import('./commands/edit.ts')],
  ['infer', () => import('./commands/infer.ts')],
  ['import', () => import('./commands/import.ts')],
  ['check', () => import('./commands/check.ts')],
  ['run', () => import('./commands/run.ts')],
  ['test', () => import('./commands/test.ts')],
  ['suggest', () => import('./commands/suggest.ts')],
  ['export', () => import('./commands/export.ts')],
  ['serve', () => import('./commands/serve.ts')],
  ['worker', () => import('./commands/worker.ts')],
  ['openapi', () => import('./commands/openapi.ts')],
]);

const EXIT_HELP = `
Exit status:
  0  done
  1  the data, the run or a test failed
  2  the call is wrong, or the project has errors`;

/** With only the named command, or with all where there is none of that name. */
export async function programFor(name: string): Promise<Command> {
  const program = new Command('typeloom')
    .description('Maps JSON, JSON Lines, CSV and XML with flows that are checked before they run.')
    .version(version)
    .showHelpAfterError('Add --help to see how it is called.')
    .addHelpText('after', examples('edit', 'run orders.typeloom.json --input orders.json', 'run --help'))
    .addHelpText('after', EXIT_HELP)
    .exitOverride();
  const called = COMMANDS.get(name);
  for (const load of called ? [called] : COMMANDS.values()) {
    const { command } = await load();
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

/** Gives the exit status. A command fails by throwing, or by setting `process.exitCode`. */
export async function runProgram(args: string[]): Promise<typeof process.exitCode> {
  try {
    const program = await programFor(args[0] ?? '');
    await program.parseAsync(args, { from: 'user' });
    return process.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
    return reportError(error, { asJson: args.includes('--json') });
  }
}
