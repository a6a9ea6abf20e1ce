// Five keys picked from wide records. The input's type lists all sixty, as one inferred from a sample would.
import { CITIES, LAST_NAMES, Random, times } from '../support/random.ts';
import { BOOLEAN, list, NUMBER, object, STRING, type Workload } from './workload.ts';

type Row = Record<string, unknown>;

const KINDS = [
  {
    word: 'label',
    type: STRING,
    make: (random: Random) => `${random.pick(LAST_NAMES)} of ${random.pick(CITIES)}`,
  },
  { word: 'amount', type: NUMBER, make: (random: Random) => random.below(100_000) / 100 },
  { word: 'code', type: STRING, make: (random: Random) => `K${random.below(1000)}` },
  { word: 'active', type: BOOLEAN, make: (random: Random) => random.below(2) === 0 },
];
const COLUMNS = times(15, (index) => KINDS.map((kind) => ({ ...kind, key: `${kind.word}${index}` }))).flat();

const byHand = (rows: Row[]): Row[] =>
  rows.map((row) => ({ a: row.label0, b: row.amount3, c: row.code7, d: row.active11, e: row.label14 }));

export const WIDE: Workload = {
  name: 'wide',
  goal: 1.3,
  count: 20_000,
  data(count) {
    const random = new Random();
    const rows = times(count, () => Object.fromEntries(COLUMNS.map(({ key, make }) => [key, make(random)])));
    return { input: JSON.stringify(rows), expected: JSON.stringify(byHand(rows)) };
  },
  typeloom: {
    from: list(object(Object.fromEntries(COLUMNS.map(({ key, type }) => [key, type])))),
    to: list(object({ a: STRING, b: NUMBER, c: STRING, d: BOOLEAN, e: STRING })),
    value: {
      each: 'row',
      in: 'data',
      to: {
        fields: { a: 'row.label0', b: 'row.amount3', c: 'row.code7', d: 'row.active11', e: 'row.label14' },
      },
    },
  },
  byHand,
  jsonata: '$.{ "a": label0, "b": amount3, "c": code7, "d": active11, "e": label14 }',
  jsonTemplate: `^.map(function(row) { {
    a: row.label0, b: row.amount3, c: row.code7, d: row.active11, e: row.label14 } })`,
  jq: 'map({ a: .label0, b: .amount3, c: .code7, d: .active11, e: .label14 })',
  jmespath: '[].{ a: label0, b: amount3, c: code7, d: active11, e: label14 }',
};
