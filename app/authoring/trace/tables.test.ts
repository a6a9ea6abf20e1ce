import { expect, test } from 'vitest';
import { parseJson } from '../../engine/json/json-parse.ts';
import { columnPathsOf, listsIn } from './tables.ts';

test('a table has a column for each key of any row, with objects spread out', () => {
  const [list] = listsIn(parseJson('{"data":{"rows":[{"a":1,"who":null},{"who":{"name":"x"},"b":[1]}]}}'));
  expect(list?.keys).toEqual(['data', 'rows']);
  expect(columnPathsOf(list!.items)).toEqual([['a'], ['who', 'name'], ['b']]);
});
