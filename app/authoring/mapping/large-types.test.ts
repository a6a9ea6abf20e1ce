import { expect, test } from 'vitest';
import { list, named, object, string } from '../../engine/testing/projects.ts';
import { autoMap } from './auto-map/propose.ts';
import { searchTree } from './search.ts';
import { unmappedCount } from './targets.ts';
import { Workbench } from './testing/workbench.ts';
import { pathLabel } from './tree.ts';

const TYPES = 300;
const letters = (number: number): string =>
  [...String(number)].map((digit) => 'bcdfghjklm'[Number(digit)]).join('a');
const nameOf = (number: number): string => `X${letters(number % TYPES)}`;

/** Types that hold each other in circles, as those of UBL do. Every one has an `ID`, and nearly all is optional. */
const $defs = Object.fromEntries(
  Array.from({ length: TYPES }, (_, number) => {
    const parts = Array.from({ length: 8 }, (_, step) => {
      const name = nameOf(number * 2 + step);
      return [`${name}?`, step % 2 === 0 ? named(name) : list(named(name))];
    });
    return [
      nameOf(number),
      object({
        'ID?': string,
        'Note?': string,
        [`Own${letters(number)}Code?`]: string,
        ...Object.fromEntries(parts),
      }),
    ];
  }),
);
const invoice = object({
  ID: string,
  'Note?': string,
  'Delivery?': object({ 'City?': string, 'Place?': named(nameOf(0)) }),
  'Other?': named(nameOf(1)),
});

test('a search finds a key of the last type, and one below a given parent', () => {
  const { target } = new Workbench({ source: {}, targetType: invoice, $defs }).model;
  const found = (text: string): string[] => searchTree([target], text, { textsOf: () => [] }).map(pathLabel);
  const key = `Own${letters(TYPES - 1)}Code`;
  expect(found(key)[0]).toMatch(new RegExp(`${key}$`));
  expect(found(`delivery ${key}`)[0]).toMatch(new RegExp(`^out.Delivery.*${key}$`));
  expect(unmappedCount(target)).toBe(1);
});

test('Auto-map fills the keys that are meant, and not every ID', () => {
  const source = { id: 'A-1', note: 'Thanks', delivery: { city: 'Oslo' } };
  const { model } = new Workbench({ source, targetType: invoice, $defs });
  expect(autoMap(model).map(({ target }) => pathLabel(target))).toEqual([
    'out.ID',
    'out.Note',
    'out.Delivery.City',
  ]);
});

test.each([
  ['a sample', { ID: 'A', Note: '', Delivery: { City: 'Oslo' } }],
  ['no sample to go by', null],
])('Auto-map ends between two such types, with %s', (_, source) => {
  const { model } = new Workbench({ source, sourceType: invoice, targetType: invoice, $defs });
  const lines = autoMap(model).map(({ source, target }) =>
    [source, target].map((node) => pathLabel(node).slice(3)),
  );
  expect(lines.slice(0, 3)).toEqual([
    ['.ID', '.ID'],
    ['.Note', '.Note'],
    ['.Delivery.City', '.Delivery.City'],
  ]);
  expect(lines.filter(([from, to]) => from !== to)).toEqual([]);
});

test('Auto-map takes the text of an element for the element', () => {
  const element = object({ '#text': string, '@schemeID?': string });
  const targetType = object({ ID: element, 'Note?': element, 'Other?': named(nameOf(1)) });
  const { model } = new Workbench({ source: { id: 'A-1', note: 'Thanks' }, targetType, $defs });
  expect(autoMap(model).map(({ target }) => pathLabel(target))).toEqual(['out.ID.#text', 'out.Note.#text']);
});
