import { Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS } from '../../engine/formats/index.ts';
import { RunError } from '../../engine/json/index.ts';
import { liesInUnusedKeys, loadProgram } from '../../engine/run/index.ts';
import { collect, examples } from '../arguments.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';
import { runOnce } from '../run/once.ts';
import type { RunFlags } from '../run/options.ts';

const ENVIRONMENT_HELP = `
Environment:
  TYPELOOM_VAR_<name>  the value of an input that is marked "in": "env"`;

const UNUSED_KEYS_NOTE =
  'Only keys that the flow does not use are at fault. Turn on the option ignoreUnusedKeys to accept such input.';

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It needs a whole number, 0 or more.');
}

async function run(path: string, flags: RunFlags): Promise<void> {
  if (flags.maxRejects !== undefined && flags.rejects === undefined)
    throw new UsageError('--max-rejects needs --rejects FILE, so that no record is lost.');
  if (flags.unwrap && !flags.each) throw new UsageError('--unwrap works only with --each.');
  const { analysis, flows } = await loadProgram(await readProjectFile(path));
  const flow = chooseFlow(flows, flags.flow);
  try {
    await (flags.each ? (await import('../run/each.ts')).runEach : runOnce)(flow, flags, path);
  } catch (error) {
    if (error instanceof RunError && liesInUnusedKeys(analysis, flow.flow, error.problems))
      say(UNUSED_KEYS_NOTE);
    throw error;
  }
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
    new Option(
      '--from <format>',
      "the input's format (default: by extension, else the variable's, else json)",
    ).choices(FORMATS),
  )
  .addOption(
    new Option(
      '--to <format>',
      "the output's format (default: by extension, else the variable's, else json)",
    ).choices(FORMATS),
  )
  .option('--pretty', 'indent JSON and XML, as on a terminal')
  .option('--json', 'print errors as a JSON list, on the last line of stderr')
  .option('--each', 'stream the input: one run for each record, JSON Lines out')
  .option('--unwrap', 'with --each: write nothing for null, and a record for each item of a list')
  .option('--rejects <file>', 'put the records or items that do not fit here, and go on')
  .option('--max-rejects <count>', 'succeed with up to this many rejects, and stop at one more', parseCount)
  .addHelpText('after', ENVIRONMENT_HELP)
  .addHelpText(
    'after',
    examples(
      'run orders.typeloom.json --input orders.json',
      'run orders.typeloom.json --input orders.csv --output invoices.xml',
      'run orders.typeloom.json --flow price --input order=order.json --set discount=0.1',
      'run people.typeloom.json --input people.xlsx --rejects bad.jsonl --max-rejects 10',
      'run events.typeloom.json --each --rejects bad.jsonl < events.jsonl > clean.jsonl',
    ),
  )
  .action(run);
