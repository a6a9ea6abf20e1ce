import { times } from '../support/random.ts';

const KEYS = 2000;
const LINES = 300;
const LOOPS = 83;

/** Every tenth key of the input is a number, which the texts of the output do not take. */
const isNumber = (index: number): boolean => index % 10 === 9;
const source = (index: number): string => `row.from${index}`;

const assign = (index: number): object => ({
  kind: 'assign',
  target: `result.to${index}`,
  value: `${source((index * 10) % KEYS)}.trim() + " " + ${source(1)}`,
});

/** Six actions. */
const loop = (index: number): object[] => [
  assign(index),
  {
    kind: 'forEach',
    item: 'tag',
    in: 'row.tags',
    do: [
      {
        kind: 'if',
        condition: `tag != ${source(index * 10)} && ${source(9)} > ${index}`,
        then: [assign(index + LOOPS), assign(index + 2 * LOOPS)],
        else: [assign(index + 3 * LOOPS)],
      },
    ],
  },
];

/** 500 actions, of which the first is a mapping of 300 lines, between two types of 2,000 keys. */
export function largeProject(): object {
  const keys = times(KEYS - 1, (index) => [`from${index}`, isNumber(index) ? index : `value ${index}`]);
  const sample = JSON.stringify({ ...Object.fromEntries(keys), tags: ['new', 'paid'] });
  const properties = Object.fromEntries(times(KEYS, (index) => [`to${index}`, { type: 'string' }]));
  const fields = Object.fromEntries(times(LINES, (index) => [`to${index * 6}`, source(index * 6)]));
  const variables = [
    { name: 'row', role: 'input', samples: [sample] },
    { name: 'result', role: 'output', type: { type: 'object', properties } },
  ];
  const actions = [
    { kind: 'assign', target: 'result', value: { fields } },
    assign(KEYS - 1),
    ...times(LOOPS, loop).flat(),
  ];
  return { format: 1, name: 'Large', flows: [{ name: 'main', variables, actions }] };
}
