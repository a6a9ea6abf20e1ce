import { Command } from 'commander';
import { projectText } from '../../engine/file/index.ts';
import { getAt, jsonText } from '../../engine/json/index.ts';
import {
  DOUBTS,
  type Note,
  type Pair,
  type Suggestion,
  suggestFromFiles,
  suggestProject,
} from '../../engine/suggest/index.ts';
import { examples } from '../arguments.ts';
import { print } from '../output.ts';
import { EXIT, say, UsageError } from '../report.ts';
import { openSampleFiles, readSamples } from '../samples.ts';

function noteText({ project }: Suggestion, { kind, key, at, alternatives: [other], doubt }: Note): string {
  const name = key === '' ? 'the output' : key;
  if (kind === 'constant') return `Constant: ${name} is not in the input, so it is fixed.`;
  if (kind === 'unexplained') {
    return doubt
      ? `Unmapped: nothing was found for ${name}. ${DOUBTS[doubt]}`
      : `Unmapped: nothing in the input explains ${name}.`;
  }
  const rival = other === undefined ? '' : `, but ${other} fits too`;
  const advice = doubt ? DOUBTS[doubt] : 'Another pair would settle it.';
  return `Ambiguous: ${name} uses ${String(getAt(project, at))}${rival}. ${advice}`;
}

async function suggest(
  paths: string[],
  { name, allKeys }: { name?: string; allKeys?: boolean },
): Promise<void> {
  if (paths.length % 2 !== 0)
    throw new UsageError('Files come in pairs: an input, then the output wanted for it.');
  const files = await openSampleFiles(paths);
  const inputs = await readSamples(files.filter((_, index) => index % 2 === 0));
  const outputs = await readSamples(files.filter((_, index) => index % 2 === 1));
  const pairs = inputs.values.map((input, index): Pair => ({
    input: jsonText(input),
    output: jsonText(outputs.values[index] ?? null),
  }));
  const suggestion = await suggestFromFiles(
    pairs,
    { input: inputs.facts, output: outputs.facts },
    (tried, options) => suggestProject(tried, { ...options, name, trim: !allKeys }),
  );
  for (const note of suggestion.notes) say(noteText(suggestion, note));
  if (suggestion.notes.some(({ kind }) => kind === 'unexplained')) process.exitCode = EXIT.failed;
  await print(projectText(suggestion.project));
}

export const command = new Command('suggest')
  .description('Print a project that maps example inputs to the outputs wanted for them')
  .usage('[options] INPUT OUTPUT [INPUT OUTPUT]...')
  .argument('<file...>', 'an input, then the output wanted for it; more pairs settle what one leaves open')
  .option('--name <name>', "the project's name")
  .option('--all-keys', "keep the keys that the mapping does not read in the input's type")
  .addHelpText(
    'after',
    examples(
      'suggest order.json invoice.json > orders.typeloom.json',
      'suggest in1.json out1.json in2.json out2.json',
    ),
  )
  .action(suggest);
