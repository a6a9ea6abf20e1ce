import { Command, Option } from 'commander';
import { FORMATS } from '../../engine/formats/index.ts';
import { compileProject } from '../../engine/run/index.ts';
import { collect, examples } from '../arguments.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { UsageError } from '../report.ts';
import { runOnce } from '../run/once.ts';
import type { RunFlags } from '../run/options.ts';

const ENVIRONMENT_HELP = `
Environment:
  TYPELOOM_VAR_<name>  the value of an input that is marked "in": "env"`;

async function run(path: string, options: RunFlags): Promise<void> {
  if (options.rejects !== undefined && !options.each)
    throw new UsageError('--rejects works only with --each.');
  const flow = chooseFlow(compileProject(await readProjectFile(path)).flows, options.flow);
  if (!options.each) return runOnce(flow, options);
  const { runEach } = await import('../run/each.ts');
  return runEach(flow, options);
}

export const command = new Command('run')
  .description('Run a flow on files or on standard input')
  .argument('<project>', 'a .typeloom.json file')
  .option('--flow <name>', 'the flow to run (default: the first)')
  .option(
    '-i, --input <[name=]file>',
    'a file for an input, by default the first; - is standard input',
    collect,
  )
  .option('--set <name=text>', 'a value for an input, read as its type', collect)
  .option('-o, --output <file>', 'write here, and only if the run succeeds (default: standard output)')
  .addOption(
    new Option('--from <format>', "the input's format (default: by extension, else json)").choices(FORMATS),
  )
  .addOption(
    new Option('--to <format>', "the output's format (default: by extension, else json)").choices(FORMATS),
  )
  .option('--pretty', 'indent JSON and XML, as on a terminal')
  .option('--json', 'print errors as a JSON list, on the last line of stderr')
  .option('--each', 'stream JSON Lines or CSV: one run for each record, JSON Lines out')
  .option('--rejects <file>', 'with --each: put bad records here and go on')
  .addHelpText('after', ENVIRONMENT_HELP)
  .addHelpText(
    'after',
    examples(
      'run orders.typeloom.json --input orders.json',
      'run orders.typeloom.json --input orders.csv --output invoices.xml',
      'run orders.typeloom.json --flow price --input order=order.json --set discount=0.1',
      'run events.typeloom.json --each --rejects bad.jsonl < events.jsonl > clean.jsonl',
    ),
  )
  .action(run);
