import { expect, it } from 'vitest';
import { analyse } from '../engine/flow/analysis.ts';
import {
  addItem,
  assign,
  forEach,
  input,
  integer,
  json,
  list,
  load,
  local,
  object,
  output,
  project,
  string,
} from '../engine/testing/projects.ts';
import { growthDegree } from './growth.ts';

const row = object({ n: integer, text: string, cells: list(integer) });
const variables = [
  input('rows', list(row)),
  input('n', integer),
  input('text', string),
  local('sum', { ...integer, default: 0 }),
  local('texts', list(string)),
  output(json),
];
const gives = (value: string) => assign('out', `(${value}).toJson()`);

it.each([
  ['no loop', [gives('n + 1')], 1],
  [
    'a loop over the parts of each item',
    [forEach('row', 'rows', forEach('cell', 'row.cells', assign('sum', 'sum + cell * n')))],
    1,
  ],
  [
    'a mapping of each item',
    [
      assign('out', {
        each: 'row',
        in: 'rows',
        to: { fields: { a: 'row.text.toUpper() + "!"', b: 'row.cells.sum(cell => cell * n)' } },
      }),
    ],
    1,
  ],
  [
    'a list that is added to',
    [forEach('row', 'rows', addItem('texts', 'row.text')), gives('texts.count()')],
    1,
  ],
  ['a small size that is written out', [gives('text.padStart(8)')], 1],
  [
    'a search of the whole list for each item',
    [forEach('row', 'rows', gives('rows.filter(other => other.n == row.n).count()'))],
    2,
  ],
  ['a copy of one input for each item of another', [gives('rows.map(row => text)')], 2],
  ['a text put in for each letter of another', [gives('text.replace("a", text)')], 2],
  [
    'the same through a variable, twice',
    [assign('text', 'text.replace("a", text)'), gives('text.replace("a", text)')],
    4,
  ],
  [
    'loops in loops with nothing in them',
    [forEach('a', 'rows', forEach('b', 'rows', forEach('c', 'rows', assign('sum', 'sum + 1'))))],
    3,
  ],
  [
    'a removal that searches',
    [{ kind: 'removeItems', list: 'rows', item: 'row', where: 'text.contains("a")' }],
    2,
  ],
  ['a size that a value controls', [gives('"a".padStart(n)')], Infinity],
  ['a large size that is written out', [gives('"a".padStart(20000000)')], Infinity],
  ['a list of numbers up to a value', [gives('1.upTo(n).count()')], Infinity],
  ['a text that doubles at each pass', [forEach('row', 'rows', assign('text', 'text + text'))], Infinity],
  [
    'a loop with a condition',
    [{ kind: 'while', condition: 'sum < n', do: [assign('sum', 'sum + 1')] }],
    Infinity,
  ],
  [
    'a call of itself',
    [{ kind: 'call', flow: 'main', inputs: { rows: 'rows', n: 'n', text: 'text' } }],
    Infinity,
  ],
])('bounds %s', (_, actions, degree) => {
  const analysis = analyse(load(project(variables, actions)));
  expect(analysis.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(growthDegree(analysis, 'main')).toBe(degree);
});
