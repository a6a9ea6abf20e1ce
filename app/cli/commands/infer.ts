import { Command, Option } from 'commander';
import { type Format, FORMATS } from '../../engine/formats/index.ts';
import { jsonText } from '../../engine/formats/json-write.ts';
import type { Json } from '../../engine/runtime/values.ts';
import { inferType } from '../../engine/types/infer.ts';
import { toSchema } from '../../engine/types/to-schema.ts';
import { examples } from '../arguments.ts';
import { readSampleFile } from '../input.ts';
import { print } from '../output.ts';

async function infer(paths: string[], { from }: { from?: Format }): Promise<void> {
  const samples: Json[] = [];
  for (const path of paths) samples.push(await readSampleFile(path, from));
  await print(`${jsonText(toSchema(inferType(samples)), { indent: 2 })}\n`);
}

export const command = new Command('infer')
  .description('Print the type that all the samples fit, as JSON Schema')
  .argument('<sample...>', 'files of JSON, JSON Lines, CSV or XML; - is standard input')
  .addOption(
    new Option('--from <format>', "the samples' format (default: by extension, else json)").choices(FORMATS),
  )
  .addHelpText('after', examples('infer order.json', 'infer march.csv april.csv > sales.schema.json'))
  .action(infer);
