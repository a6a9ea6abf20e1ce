import { expect, it } from 'vitest';
import { analyse } from '../engine/flow/analysis.ts';
import { assign, input, integer, list, output, projectOf } from '../engine/openapi/testing/projects.ts';
import { growthDegree } from './growth.ts';

const loop = (item: string, source: string, inner: object) => ({
  kind: 'forEach',
  item,
  in: source,
  do: [inner],
});

it.each([
  ['no loop', assign('out', '1'), 0],
  ['a loop over the parts of each item', loop('row', 'rows', loop('cell', 'row', assign('out', 'cell'))), 1],
  [
    'a search of the whole list for each item',
    loop('row', 'rows', assign('out', 'rows.filter(other => other == row).count()')),
    2,
  ],
  ['a call of itself', { kind: 'call', flow: 'main', inputs: { rows: 'rows' }, target: 'out' }, Infinity],
])('judges %s', (_, action, degree) => {
  const variables = [input('rows', list(list(integer))), output(integer)];
  expect(growthDegree(analyse(projectOf([{ name: 'main', variables, actions: [action] }])), 'main')).toBe(
    degree,
  );
});
