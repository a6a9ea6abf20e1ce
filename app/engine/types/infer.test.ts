import { expect, it } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { describeType } from './describe.ts';
import { inferType } from './infer.ts';
import { innerTypesOf } from './paths.ts';
import { plain } from './testing/schemas.ts';

const infer = (...texts: string[]) => inferType(texts.map((text) => parseJson(text)));

it.each([
  [['3', '9007199254740993'], 'Numerical'],
  [['"2024-01-01"', 'null'], 'String or null'],
  [['null'], 'Json'],
  [['1', '"1"', 'null'], 'Json'],
  [['[]'], 'List of Json'],
  [['[]', '[true]'], 'List of Boolean'],
  [['{}'], 'Dictionary of Json'],
  [['{}', '{"a":1}'], 'Json with keys'],
])('%j infers %s', (texts, shown) => expect(describeType(infer(...texts))).toBe(shown));

it('makes a key optional where any object lacks it', () => {
  expect(plain(infer('{"a":1,"b":null}', '{"b":true}'))).toEqual({
    type: 'object',
    properties: { a: { type: 'number' }, b: { type: ['boolean', 'null'] } },
    required: ['b'],
  });
});

it('keeps keys in the order first seen', () => {
  const steps = innerTypesOf(infer('{"name":1,"2025":1}', '{"2024":1,"__proto__":1}')).map(([step]) => step);
  expect(steps).toEqual(['name', '2025', '2024', '__proto__'].map((key) => ({ key })));
});
