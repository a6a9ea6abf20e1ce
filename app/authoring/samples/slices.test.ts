import { expect, test } from 'vitest';
import { parseJson } from '../../engine/json/json-parse.ts';
import { jsonText } from '../../engine/json/json-write.ts';
import type { Json } from '../../engine/json/values.ts';
import { addSlice, slicesOf } from './slices.ts';

const TEXT =
  '[{"b":[1,[],{"a/b":[9007199254740993,"a long text"]}],"2":{},"__proto__":{"":[null,true]}},"x"]';

test.each([0, 5, 30, 1000])('slices of %i characters add up to the same values', (limit) => {
  const values: Json[] = [];
  for (const slice of slicesOf(parseJson(TEXT) as Json[], limit)) addSlice(values, slice);
  expect(jsonText(values)).toBe(TEXT);
});
