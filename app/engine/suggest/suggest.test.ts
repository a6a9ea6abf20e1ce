import { describe, expect, it } from 'vitest';
import { compileProject } from '../run/program.ts';
import { runSavedTest } from '../run/saved-tests.ts';
import { suggestProject } from './suggest.ts';
import { outputFor, suggestFrom } from './testing/learn.ts';

const people = (...rows) => rows.map(([name, team, age]) => ({ name, team, age }));

describe('one pair teaches', () => {
  it.each([
    [
      'equal values by their names',
      { is_active: true, is_admin: true },
      { is_active: true, is_admin: false },
      (x) => ({ admin: x.is_admin, active: x.is_active }),
    ],
    [
      'equal values by their neighbours',
      { a: { x: 'k', y: 'p' }, b: { x: 'k', y: 'q' } },
      { a: { x: '1', y: '2' }, b: { x: '3', y: '4' } },
      (x) => ({ one: x.b.x, two: x.b.y }),
    ],
    [
      'parts of a name',
      { name: 'Ada Byron' },
      { name: 'Bo Lundqvist' },
      (x) => ({ first: x.name.split(' ')[0], last: x.name.split(' ')[1].toUpperCase() }),
    ],
    [
      'a slug',
      { title: 'Big Red Bus' },
      { title: 'A Day Out West' },
      (x) => ({ slug: x.title.toLowerCase().replaceAll(' ', '-') }),
    ],
    ['a padded number', { id: 42 }, { id: 1234 }, (x) => ({ no: `INV-${String(x.id).padStart(6, '0')}` })],
    [
      'the last digits',
      { card: '4111222233334242' },
      { card: '378282246310005' },
      (x) => ({ ends: `**** ${x.card.slice(-4)}` }),
    ],
    [
      'a number inside a text',
      { ref: 'ORD-1042' },
      { ref: 'RETURN-7' },
      (x) => ({ no: Number(x.ref.split('-')[1]) }),
    ],
    ['a split list', { tags: 'a1, b2, c3' }, { tags: 'x, y' }, (x) => ({ tags: x.tags.split(', ') })],
    [
      'a local date',
      { on: '31.03.2025' },
      { on: '01.12.2024' },
      (x) => ({ on: x.on.split('.').reverse().join('-') }),
    ],
    [
      'a date in words',
      { at: '2025-03-14T09:26:53Z' },
      { at: '2024-12-01T23:00:00Z' },
      (x) => ({
        on: new Date(x.at).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' }),
        year: Number(x.at.slice(0, 4)),
      }),
    ],
    [
      'cents',
      { price: 19.99, cents: 1250 },
      { price: 5, cents: 99 },
      (x) => ({ a: Math.round(x.price * 100), b: x.cents / 100 }),
    ],
    [
      'three operands',
      { qty: 3, price: 19.5, fee: 4.25 },
      { qty: 2, price: 8, fee: 1 },
      (x) => ({ total: x.qty * x.price + x.fee }),
    ],
    [
      'a total whose quantity is 1',
      { qty: 1, price: 19.5 },
      { qty: 4, price: 8 },
      (x) => ({ total: x.qty * x.price }),
    ],
    ['a flag from a state', { state: 'open' }, { state: 'closed' }, (x) => ({ isOpen: x.state === 'open' })],
    [
      'a list of one item',
      { labels: [{ name: 'bug', id: 5 }] },
      {
        labels: [
          { name: 'a', id: 1 },
          { name: 'b', id: 2 },
        ],
      },
      (x) => ({ labels: x.labels.map(({ name }) => name) }),
    ],
    [
      'a list of a fixed length',
      { to: 'ada@example.com', text: 'Hello there' },
      { to: 'bo@example.com', text: 'Bye' },
      (x) => ({ to: [x.to], blocks: [{ type: 'header', text: x.text }, { type: 'divider' }] }),
    ],
    [
      'a limit',
      people(['Ann', 'a', 17], ['Ben', 'a', 34], ['Cy', 'b', 9], ['Di', 'b', 61]),
      people(['Ed', 'a', 45], ['Flo', 'c', 3]),
      (x) => x.filter(({ age }) => age > 20).map(({ name }) => name),
    ],
    [
      'an order',
      people(['Ben', 'a', 34], ['Ann', 'a', 17], ['Di', 'b', 61]),
      people(['Ed', 'a', 4], ['Flo', 'c', 30]),
      (x) => x.toSorted((left, right) => right.age - left.age).map(({ name, age }) => ({ name, age })),
    ],
    [
      'groups with totals',
      people(['Ann', 'red', 17], ['Ben', 'blue', 34], ['Cy', 'red', 9]),
      people(['Ed', 'x', 45], ['Flo', 'x', 3], ['Gus', 'x', 1]),
      (x) =>
        [...new Set(x.map(({ team }) => team))].map((team) => {
          const members = x.filter((person) => person.team === team);
          return { team, size: members.length, years: members.reduce((sum, { age }) => sum + age, 0) };
        }),
    ],
    [
      'an item picked by its type',
      {
        contacts: [
          { type: 'phone', value: '555' },
          { type: 'email', value: 'a@example.com' },
        ],
      },
      {
        contacts: [
          { type: 'email', value: 'b@example.com' },
          { type: 'fax', value: '1' },
        ],
      },
      (x) => ({ email: x.contacts.find(({ type }) => type === 'email').value }),
    ],
    [
      'children by a shared id',
      {
        users: [
          { id: 1, name: 'Ann' },
          { id: 2, name: 'Ben' },
        ],
        posts: [
          { userId: 2, title: 'One' },
          { userId: 1, title: 'Two' },
          { userId: 2, title: 'Three' },
        ],
      },
      {
        users: [
          { id: 7, name: 'Cy' },
          { id: 8, name: 'Di' },
        ],
        posts: [{ userId: 8, title: 'Four' }],
      },
      (x) =>
        x.users.map(({ id, name }) => ({
          name,
          titles: x.posts.filter(({ userId }) => userId === id).map(({ title }) => title),
        })),
    ],
    [
      'null and a default',
      [
        { a: 'x1', b: null },
        { a: null, b: 'y2' },
      ],
      [
        { a: null, b: null },
        { a: 'p', b: 'q' },
      ],
      (x) => x.map(({ a, b }) => ({ a: a?.toUpperCase() ?? null, b: b ?? 'none' })),
    ],
    [
      'an object that may be null',
      [{ pet: { name: 'Rex' } }, { pet: null }],
      [{ pet: null }, { pet: { name: 'Tom' } }],
      (x) => x.map(({ pet }) => ({ animal: pet && { called: pet.name } })),
    ],
    [
      'odd keys',
      { 'a b': { '"': 'v1' }, null: [{ 1: 'w2' }] },
      { 'a b': { '"': 'v3' }, null: [] },
      (x) => ({ '': x['a b']['"'], l: x.null.map((item) => ({ 'k.k': item[1] })) }),
    ],
    [
      'past keys that it does not read',
      { id: 'A7', extra: { n: 1 } },
      { id: 'B8', extra: null },
      (x) => ({ ref: x.id }),
    ],
  ])('%s', async (_, shown, unseen, map) => {
    expect(await outputFor(await suggestFrom([shown, map(shown)]), unseen)).toEqual(map(unseen));
  });
});

describe('the search', () => {
  const notesOf = ({ notes }) => notes.map(({ kind, key, alternatives }) => [kind, key, ...alternatives]);

  it('marks constants and close choices, which a second pair settles', async () => {
    const first = [
      { a: 'x1', b: 'x1' },
      { v: 'x1', source: 'crm' },
    ];
    expect(notesOf(await suggestFrom(first))).toEqual([
      ['ambiguous', 'v', 'input.b'],
      ['constant', 'source'],
    ]);
    const settled = await suggestFrom(first, [
      { a: 'p', b: 'q' },
      { v: 'q', source: 'crm' },
    ]);
    expect(notesOf(settled)).toEqual([['constant', 'source']]);
    expect(await outputFor(settled, { a: '1', b: '2' })).toEqual({ v: '2', source: 'crm' });
  });

  it.each([
    [
      'a table of values',
      [{ code: 'DE' }, { code: 'JP' }],
      [
        { code: 'DE', land: 'Germany' },
        { code: 'JP', land: 'Nippon' },
      ],
      '[].land',
    ],
    ['a list of other values', { l: [1, 2, 3] }, { l: [170, 43, 991] }, 'l'],
  ])('does not memorise %s', async (_, input, output, key) => {
    expect(notesOf(await suggestFrom([input, output]))).toEqual([['unexplained', key]]);
  });

  it('saves the pairs as tests that pass, with every digit', async () => {
    const { project } = await suggestProject([
      { input: '{"id":9007199254740993}', output: '{"ref":"9007199254740993"}' },
    ]);
    const [flow] = compileProject(project).flows;
    expect(flow.flow.actions[0].value.fields.get('ref')).toBe('input.id.toString()');
    expect(await runSavedTest(flow, flow.flow.tests[0])).toMatchObject({ passed: true });
  });
});
