import { InputData, jsonInputForTargetLanguage, quicktype } from 'quicktype-core';
import { inferFromTexts } from '../../app/engine/formats/index.ts';
import { jsonText } from '../../app/engine/json/index.ts';
import { toSchema } from '../../app/engine/schema/index.ts';
import { JSON_TYPE } from '../../app/engine/types/index.ts';
import { requireClose } from '../support/compare.ts';
import { atMost, megabytes, milliseconds, printTable, ratio } from '../support/report.ts';
import { race, type Timing } from '../support/timing.ts';
import { ORDERS } from '../workloads/orders.ts';

const GOAL = 3;
const ORDERS_IN_5_MB = 23_000;

const typeloomSchema = (text: string): string => jsonText(toSchema(inferFromTexts([text]) ?? JSON_TYPE));

async function quicktypeSchema(text: string): Promise<string> {
  const samples = jsonInputForTargetLanguage('schema');
  await samples.addSource({ name: 'Orders', samples: [text] });
  const inputData = new InputData();
  inputData.addInput(samples);
  return (await quicktype({ inputData, lang: 'schema' })).lines.join('\n');
}

/** The two lay their schemas out differently, but must have found the same keys. */
function requiredKeys(schema: string): string {
  const keys: string[] = [];
  JSON.parse(schema, (keyword, value: unknown) => {
    if (keyword === 'required') keys.push(...(value as string[]));
    return value;
  });
  return JSON.stringify(keys.sort());
}

export async function run(): Promise<void> {
  const { input } = ORDERS.data(ORDERS_IN_5_MB);
  const expected = JSON.stringify(ORDERS.typeloom.from).replaceAll('"integer"', '"number"');
  requireClose('Typeloom', typeloomSchema(input), expected);
  requireClose('quicktype', requiredKeys(await quicktypeSchema(input)), requiredKeys(expected));
  const [parse, ours, theirs] = await race([
    () => JSON.parse(input),
    () => typeloomSchema(input),
    () => quicktypeSchema(input),
  ]);
  const row = (name: string, { wall, cpu }: Timing, goal = ''): Record<string, string> => ({
    [`On ${megabytes(Buffer.byteLength(input))}`]: name,
    Time: milliseconds(wall),
    Ratio: ratio(wall / parse.wall),
    'In CPU time': ratio(cpu / parse.cpu),
    Goal: goal,
  });
  printTable([
    row('JSON.parse', parse),
    row('Typeloom', ours, atMost(ours.wall / parse.wall, GOAL)),
    row('quicktype', theirs),
  ]);
}
