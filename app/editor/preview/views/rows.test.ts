import { expect, test } from 'vitest';
import { parseJson } from '../../../engine/json/json-parse.ts';
import { PAGE_SIZE, jsonRowsOf } from './rows.ts';

const UNTOUCHED = { toggled: new Map(), listed: new Map(), reveal: [] };

test('a long list is listed a page at a time, with any item that must be in view', () => {
  const rows = jsonRowsOf(Array(PAGE_SIZE * 3).fill(1), { ...UNTOUCHED, reveal: [[PAGE_SIZE * 2]] });
  expect(rows.slice(PAGE_SIZE).map(({ label }) => label)).toEqual(['10000: 1', 'Show more (10,000 left)']);
});

test('a missing key gets a row where it belongs', () => {
  const rows = jsonRowsOf(parseJson('{"a":{},"b":1}'), UNTOUCHED, [['a', 'x']]);
  expect(rows.map(({ label }) => label)).toEqual(['a: {}', 'x: missing', 'b: 1']);
});
