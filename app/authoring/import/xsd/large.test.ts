// With hundreds of types that hold each other, any walk that follows every path would never end.
import { expect, it } from 'vitest';
import { adapter } from '../../../engine/runtime/adapt.ts';
import { DEFAULT_OPTIONS } from '../../../engine/json/options.ts';
import { readValue } from '../../../engine/runtime/read.ts';
import { toJson } from '../../../engine/runtime/write.ts';
import { findMisfit, isAssignable } from '../../../engine/types/assignability.ts';
import { commonType } from '../../../engine/types/common-type.ts';
import { pathText } from '../../../engine/types/paths.ts';
import { searchKeys } from '../../../engine/types/search.ts';
import { exact, loose } from '../../../engine/types/testing/schemas.ts';
import { importFiles } from '../testing/imports.ts';
import { largeXsd } from '../testing/large-xsd.ts';

const version = (change = (text: string) => text) =>
  importFiles(Object.fromEntries(largeXsd().map(({ path, text }) => [path, change(text)])));
const standard = version();
const { type } = standard;

it('gives a root for each document, and loses nothing', () => {
  expect([standard.roots.length, standard.roots[0], standard.lost]).toEqual([65, 'Invoice', []]);
  expect(standard.schemas.PartyType).toMatchObject({ description: 'A Party.' });
});

it('is compared with another version of itself, and converted to it', () => {
  const wider = version((text) => text.replace('use="required"', 'use="optional"')).type;
  expect(isAssignable(type, wider)).toBe(true);
  expect(findMisfit(wider, type)?.keys.at(-1)).toBe('@currencyID');
  expect(commonType(type, version().type)).toBe(type);
  const invoice = { PartyID: { '#text': '1' } };
  const adapted = adapter(type, wider, DEFAULT_OPTIONS)(readValue(type, exact(invoice), DEFAULT_OPTIONS));
  expect(loose(toJson(wider, adapted, DEFAULT_OPTIONS))).toEqual(invoice);
});

it('has its deep keys found, nearest first', () => {
  const found = (search: string) => searchKeys(type, search, 50).map((path) => pathText(type, path));
  const depths = searchKeys(type, 'sellerhazardn', 50).map((path) => path.length);
  expect([depths.length, depths]).toEqual([50, depths.toSorted((left, right) => left - right)]);
  expect(found('partyid')[0]).toBe('PartyID');
  expect(found('seller currency').filter((path) => !/Seller.*currencyID"\]$/.test(path))).toEqual([]);
  expect([found('seller currency').length, found('nowhere'), found(' ')]).toEqual([50, [], []]);
});
