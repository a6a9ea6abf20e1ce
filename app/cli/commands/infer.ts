import { Command, Option } from 'commander';
import { type Format, FORMATS, inferFromTexts } from '../../engine/formats/index.ts';
import { jsonText } from '../../engine/json/index.ts';
import { withSampleFacts } from '../../engine/project/index.ts';
import { toSchema } from '../../engine/schema/index.ts';
import { inferType, type Type } from '../../engine/types/index.ts';
import { examples } from '../arguments.ts';
import { sayNotices } from '../input.ts';
import { print } from '../output.ts';
import { decodeSamples, openSampleFiles, readSamples, type SampleFile } from '../samples.ts';

async function typeOfJsonFiles(files: SampleFile[]): Promise<Type | undefined> {
  if (files.some(({ format }) => format !== 'json')) return undefined;
  const decoded = await decodeSamples(files);
  const type = inferFromTexts(decoded.map(({ text }) => text));
  if (type) files.forEach(({ path }, index) => sayNotices(path, decoded[index]?.notices ?? []));
  return type;
}

async function typeOfSamples(files: SampleFile[]): Promise<Type> {
  const { values, facts, markupType } = await readSamples(files);
  return markupType ?? withSampleFacts(inferType(values), values, facts);
}

async function infer(paths: string[], { from }: { from?: Format }): Promise<void> {
  const files = await openSampleFiles(paths, from);
  const type = (await typeOfJsonFiles(files)) ?? (await typeOfSamples(files));
  await print(`${jsonText(toSchema(type), { indent: 2 })}\n`);
}

export const command = new Command('infer')
  .description('Print the type that all the samples fit, as JSON Schema')
  .argument('<sample...>', 'files of JSON, JSON Lines, CSV, Excel or XML; - is standard input')
  .addOption(
    new Option('--from <format>', "the samples' format (default: by extension, else json)").choices(FORMATS),
  )
  .addHelpText('after', examples('infer order.json', 'infer march.csv april.csv > sales.schema.json'))
  .action(infer);
