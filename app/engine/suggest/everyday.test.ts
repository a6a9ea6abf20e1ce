import { describe, expect, it } from 'vitest';
import { asExpression } from './as-expression.ts';
import { suggestFromFiles } from './from-files.ts';
import { suggestProject } from './suggest.ts';
import { EVERYDAY_CASES } from './testing/everyday-cases.ts';
import { outputFor, suggestFrom } from './testing/learn.ts';

const caseNamed = (name) => EVERYDAY_CASES.find(([own]) => own === name);
const mappingOf = ({ project }) => project.flows[0].actions[0].value;
const marksOf = ({ notes }) => notes.map(({ kind, key, doubt }) => [kind, key, doubt].join(' ').trim());

describe('one pair teaches', () => {
  it.each(EVERYDAY_CASES)('%s', async (_, shown, unseen, map) => {
    expect(await outputFor(await suggestFrom([shown, map(shown)]), unseen)).toEqual(map(unseen));
  });
});

describe('what the examples do not bear out is marked', () => {
  it.each([
    ['a digit in an address', { retries: 0 }, { host: '10.0.4.7' }, 'host fixed'],
    [
      'words of a sentence',
      { title: 'Spring Order', state: 'paid' },
      { event: 'Order paid' },
      'event chance',
    ],
    ['an unrelated Boolean', { gift: false }, { test: false }, 'test chance'],
    ['a small number', { floor: 14 }, { days: 14 }, 'days chance'],
    ['a word for a code', { country: 'DE' }, { countryName: 'Germany' }, 'countryName fixed'],
    ['the outcome of a test', { age: 41 }, { adult: true }, 'adult fixed'],
    ['an item from the middle', { l: ['alpha', 'bravo', 'delta'] }, { v: 'bravo' }, 'v position'],
    ['the second of two words', { name: 'Ada Byron' }, { lastName: 'Byron' }, 'lastName cut'],
    ['a limit', { l: [{ n: 3 }, { n: 80 }, { n: 5 }, { n: 61 }] }, { l: [{ n: 80 }, { n: 61 }] }, 'l limit'],
    [
      'a choice inside a written list',
      { a: 'oak tree', b: 'oak tree' },
      { l: [{ v: 'oak tree' }] },
      'l[0].v rivals',
    ],
  ])('%s', async (_, input, output, mark) => {
    expect(marksOf(await suggestFrom([input, output]))).toEqual([`ambiguous ${mark}`]);
  });

  it('keeps a common value fixed, and offers the key that has it too', async () => {
    const found = await suggestFrom([{ gift: false }, { test: false }]);
    expect(await outputFor(found, { gift: true })).toEqual({ test: false });
    expect(found.notes[0].alternatives).toContain('input.gift');
  });

  it('takes agreeing names, or several items, as evidence', async () => {
    expect(
      marksOf(
        await suggestFrom([
          { is_gift: false, qty: 2 },
          { isGift: false, quantity: 2 },
        ]),
      ),
    ).toEqual([]);
    const flags = [true, false, false, true, true];
    expect(marksOf(await suggestFrom([flags.map((a) => ({ a })), flags.map((b) => ({ b }))]))).toEqual([]);
  });

  it('says where it stopped early, and still copies keys', async () => {
    const pair = { input: '{"id":4711,"name":"Ada"}', output: '{"id":4711,"loud":"ADA!"}' };
    const found = await suggestProject([pair], { milliseconds: 0 });
    expect(mappingOf(found).fields.get('id')).toBe('input.id');
    expect(marksOf(found)).toEqual(['ambiguous loud hurried']);
  });
});

describe('a suggested flow', () => {
  const learn = (name) => {
    const [, shown, , map] = caseNamed(name);
    return suggestFrom([shown, map(shown)]);
  };

  it('names each join once', async () => {
    const mapping = mappingOf(await learn('a join through a join'));
    expect([...mapping.with.keys()]).toEqual(['good', 'maker']);
    expect([...mapping.to.fields.values()]).toEqual(['good.title', 'maker.name']);
  });

  it('computes keys from keys', async () => {
    const mapping = mappingOf(await learn('keys from keys'));
    expect(mapping.fields.get('total')).toBe('self.net + self.tax');
    expect(asExpression(mapping)).not.toContain('self');
  });

  it('ignores unused keys, and refuses null in a key that is added up', async () => {
    const found = await learn('keys from keys');
    expect(found.project.options.ignoreUnusedKeys).toBe(true);
    await expect(outputFor(found, { lines: [{ qty: null, price: 1 }] })).rejects.toThrow(/null/);
  });

  it('leaves the cells of a table required, so that an empty one stays a text', async () => {
    const pairs = [{ input: '[{"name":"Ada"}]', output: '[{"who":"Ada"}]' }];
    const facts = { input: [{ form: { format: 'csv' } }], output: [{}] };
    const { project } = await suggestFromFiles(pairs, facts, suggestProject);
    expect(project.flows[0].variables[0].type).toBeUndefined();
  });
});
