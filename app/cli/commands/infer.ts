import { Command, Option } from 'commander';
import { type Format, FORMATS, inferFromTexts } from '../../engine/formats/index.ts';
import { type Json, jsonText } from '../../engine/json/index.ts';
import { toSchema } from '../../engine/schema/index.ts';
import { inferType, type Type } from '../../engine/types/index.ts';
import { examples } from '../arguments.ts';
import { openSampleFile, parseSampleFile, type SampleFile } from '../input.ts';
import { print } from '../output.ts';

async function typeOfSamples(files: SampleFile[]): Promise<Type> {
  const areJson = files.every(({ format }) => format === 'json');
  const type = areJson ? inferFromTexts(files.map(({ text }) => text)) : undefined;
  if (type) return type;
  const samples: Json[] = [];
  for (const file of files) samples.push(await parseSampleFile(file));
  return inferType(samples);
}

async function infer(paths: string[], { from }: { from?: Format }): Promise<void> {
  const files: SampleFile[] = [];
  for (const path of paths) files.push(await openSampleFile(path, from));
  await print(`${jsonText(toSchema(await typeOfSamples(files)), { indent: 2 })}\n`);
}

export const command = new Command('infer')
  .description('Print the type that all the samples fit, as JSON Schema')
  .argument('<sample...>', 'files of JSON, JSON Lines, CSV or XML; - is standard input')
  .addOption(
    new Option('--from <format>', "the samples' format (default: by extension, else json)").choices(FORMATS),
  )
  .addHelpText('after', examples('infer order.json', 'infer march.csv april.csv > sales.schema.json'))
  .action(infer);
