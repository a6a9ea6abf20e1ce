// Mappings of the kinds that people ask for, each in plain JavaScript, with an input to learn from and one to try.
import { createHash } from 'node:crypto';

const rows = (keys, ...lists) =>
  lists.map((list) => Object.fromEntries(keys.split(' ').map((key, index) => [key, list[index]])));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const cents = (number) => Math.round(number * 100) / 100;
const distinct = (values) => [...new Set(values)];
const day = (time) => new Date(time).toISOString().slice(0, 10);

export const EVERYDAY_CASES = [
  [
    'numbered steps',
    ['mix', 'bake', 'cool'],
    ['eat'],
    (x) => x.map((text, at) => ({ order: at, label: `${at + 1}. ${text}` })),
  ],
  [
    'numbers of the kept items',
    rows('task done', ['wash', true], ['cook', false], ['shop', false], ['call', true], ['read', false]),
    rows('task done', ['nap', true], ['run', false]),
    (x) => x.filter(({ done }) => !done).map(({ task }, at) => ({ no: at + 1, task })),
  ],
  [
    'lists side by side',
    { ids: [71, 15], names: ['oak', 'elm'], sizes: ['L', 'S'] },
    { ids: [3], names: ['fir'], sizes: ['M'] },
    (x) => x.ids.map((id, at) => ({ id, name: x.names[at].toUpperCase(), size: x.sizes[at] })),
  ],
  [
    'an object from two lists',
    { columns: ['size', 'tone'], values: ['large', 'warm'] },
    { columns: ['a', 'b', 'c'], values: ['x', 'y', 'z'] },
    (x) => Object.fromEntries(x.columns.map((key, at) => [key, x.values[at]])),
  ],
  [
    'cells of rows',
    {
      data: [
        [1700, 'buy', 3.5],
        [1800, 'sell', 4.25],
      ],
    },
    { data: [[5, 'hold', 1]] },
    (x) => x.data.map(([time, side, price]) => ({ time, side, price })),
  ],
  [
    'records to rows under a header',
    rows('name town', ['Ann', 'Graz'], ['Ben', 'Linz']),
    rows('name town', ['Cy', 'Wels']),
    (x) => [['Name', 'Town'], ...x.map(({ name, town }) => [name, town])],
  ],
  [
    'a pair of coordinates',
    { at: [13.405, 52.52] },
    { at: [2.35, 48.85] },
    (x) => ({ lat: x.at[1], lng: x.at[0] }),
  ],
  [
    'settings to name and value',
    { app: 'web', env: { HOST: 'db', MODE: 'fast' } },
    { app: 'job', env: { TZ: 'UTC' } },
    (x) => ({ name: x.app, env: Object.entries(x.env).map(([name, value]) => ({ name, value })) }),
  ],
  [
    'the keys of an object',
    { deps: { react: '18.2', vite: '5.1', zod: '3.0' } },
    { deps: { vue: '3' } },
    (x) => Object.keys(x.deps),
  ],
  [
    'entries as texts',
    { deps: { react: '18.2', vite: '5.1' } },
    { deps: { vue: '3' } },
    (x) => Object.entries(x.deps).map(([name, version]) => `${name}@${version}`),
  ],
  [
    'an object turned round',
    { red: 'f00', lime: '0f0', blue: '00f' },
    { black: '000', white: 'fff' },
    (x) => Object.fromEntries(Object.entries(x).map(([key, value]) => [value, key])),
  ],
  [
    'each value of an object',
    { A17: { qty: 4, bin: 'x' }, B22: { qty: 19, bin: 'y' } },
    { C30: { qty: 1, bin: 'z' } },
    (x) => Object.fromEntries(Object.entries(x).map(([key, { qty }]) => [key, qty])),
  ],
  [
    'lists under keys, flattened',
    { fruit: ['fig', 'plum'], nuts: ['pecan'] },
    { herbs: ['dill'] },
    (x) => Object.entries(x).flatMap(([kind, names]) => names.map((name) => ({ kind, name }))),
  ],
  [
    'columns to rows',
    rows('shop jan feb mar', ['Kiel', 14, 25, 31], ['Ulm', 47, 52, 68]),
    rows('shop jan feb mar', ['Hof', 1, 2, 3]),
    (x) =>
      x.flatMap(({ shop, ...months }) =>
        Object.entries(months).map(([month, sold]) => ({ shop, month, sold })),
      ),
  ],
  [
    'a row for each part of a text',
    rows('id tags', [11, 'new,sale'], [12, 'gift'], [13, 'eco,new,top']),
    rows('id tags', [5, 'a,b']),
    (x) => x.flatMap(({ id, tags }) => tags.split(',').map((tag) => ({ id, tag }))),
  ],
  ['lists of lists', [[4, 8], [15], [16, 23]], [[1], [2, 3]], (x) => x.flat()],
  [
    'batches',
    [11, 12, 13, 14, 15],
    [1, 2, 3],
    (x) => x.flatMap((_, at) => (at % 2 ? [] : [x.slice(at, at + 2)])),
  ],
  [
    'two lists appended',
    { cats: rows('name', ['Tom'], ['Kit']), dogs: rows('called', ['Rex'], ['Bo']) },
    { cats: rows('name', ['Mia']), dogs: rows('called', ['Ace'], ['Max'], ['Sam']) },
    (x) => [
      ...x.cats.map(({ name }) => ({ name, kind: 'cat' })),
      ...x.dogs.map(({ called }) => ({ name: called, kind: 'dog' })),
    ],
  ],
  [
    'a line after the others',
    { freight: 4.95, items: rows('title price', ['Pen', 2.5], ['Ink', 7.25]) },
    { freight: 9, items: rows('title price', ['Pad', 3]) },
    (x) => [
      ...x.items.map(({ title, price }) => ({ text: title, amount: price })),
      { text: 'Shipping', amount: x.freight },
    ],
  ],
  [
    'no repeats',
    rows('mail seen', ['a@x.de', 14], ['b@x.de', 27], ['a@x.de', 39]),
    rows('mail seen', ['c@x.de', 1], ['c@x.de', 2]),
    (x) => x.filter(({ mail }, at) => x.findIndex((other) => other.mail === mail) === at),
  ],
  [
    'the two newest',
    rows('title at', ['b', '2024-03-01'], ['a', '2024-09-12'], ['d', '2023-01-05'], ['c', '2024-11-30']),
    rows('title at', ['z', '2020-01-01'], ['y', '2022-01-01'], ['x', '2021-01-01']),
    (x) => x.toSorted((a, b) => b.at.localeCompare(a.at)).slice(0, 2),
  ],
  [
    'an order by two keys',
    rows('team age', ['red', 30], ['blue', 25], ['red', 41], ['blue', 52], ['red', 35]),
    rows('team age', ['b', 1], ['a', 2], ['a', 3]),
    (x) => x.toSorted((a, b) => a.team.localeCompare(b.team) || b.age - a.age),
  ],
  [
    'groups by their totals',
    rows('who paid', ['Bo', 12], ['Al', 30], ['Cy', 21], ['Bo', 5], ['Cy', 44]),
    rows('who paid', ['X', 1], ['Y', 9]),
    (x) =>
      distinct(x.map(({ who }) => who))
        .map((who) => ({ who, total: sum(x.filter((own) => own.who === who).map(({ paid }) => paid)) }))
        .sort((a, b) => b.total - a.total),
  ],
  [
    'a count for each value',
    rows('state', ['open'], ['done'], ['open'], ['open'], ['late'], ['done']),
    rows('state', ['new'], ['new']),
    (x) =>
      Object.fromEntries(
        distinct(x.map(({ state }) => state)).map((key) => [
          key,
          x.filter(({ state }) => state === key).length,
        ]),
      ),
  ],
  [
    'the item with the most',
    rows('name score', ['Ann', 31], ['Ben', 88], ['Cyd', 54]),
    rows('name score', ['Di', 9], ['Ed', 2]),
    (x) => ({ winner: x.toSorted((a, b) => b.score - a.score)[0].name }),
  ],
  [
    'a running total',
    rows('week km', [31, 12], [32, 20], [33, 7]),
    rows('week km', [1, 5], [2, 6]),
    (x) => x.map(({ week, km }, at) => ({ week, km, soFar: sum(x.slice(0, at + 1).map((own) => own.km)) })),
  ],
  [
    'files of one kind',
    ['a.png', 'b.txt', 'c.png', 'd.csv'],
    ['e.doc', 'f.png'],
    (x) => x.filter((name) => name.endsWith('.png')),
  ],
  [
    'a choice by a word',
    rows('type amount', ['debit', 40], ['credit', 15], ['debit', 7.5], ['credit', 120]),
    rows('type amount', ['credit', 1], ['debit', 2]),
    (x) => x.map(({ type, amount }) => ({ value: type === 'debit' ? -amount : amount })),
  ],
  [
    'a choice of keys',
    rows(
      'isFirm firm person',
      [true, 'Acme', 'Ann'],
      [false, 'Bolt', 'Ben'],
      [true, 'Core', 'Cy'],
      [false, 'Dyn', 'Di'],
    ),
    rows('isFirm firm person', [false, 'E', 'Ed']),
    (x) => x.map((own) => ({ name: own.isFirm ? own.firm : own.person })),
  ],
  [
    'bands',
    rows('kg', [0.5], [12], [31], [1.5], [8], [45]),
    rows('kg', [1], [60], [10]),
    (x) => x.map(({ kg }) => ({ kg, size: ['letter', 'parcel', 'freight'][(kg > 5) + (kg > 20)] })),
  ],
  [
    'a table of codes',
    rows('no state', [1, 'P'], [2, 'S'], [3, 'C'], [4, 'P']),
    rows('no state', [9, 'C'], [8, 'S']),
    (x) => x.map(({ no, state }) => ({ no, status: { P: 'waiting', S: 'on its way', C: 'void' }[state] })),
  ],
  [
    'yes and no',
    { name: 'Ann', newsletter: true },
    { name: 'Bo', newsletter: false },
    (x) => ({ name: x.name, Newsletter: x.newsletter ? 'Yes' : 'No' }),
  ],
  [
    'a flag from a letter',
    rows('id paid', [7, 'Y'], [8, 'N']),
    rows('id paid', [9, 'N']),
    (x) => x.map(({ id, paid }) => ({ id, paid: paid === 'Y' })),
  ],
  [
    'null for an empty text',
    rows('fax', ['0421 77'], [''], ['089 12'], ['']),
    rows('fax', [''], ['1']),
    (x) => x.map(({ fax }) => ({ fax: fax || null })),
  ],
  [
    'a hash in a link',
    { mail: 'Ann@Example.com' },
    { mail: 'BO@example.org' },
    (x) => ({
      avatar: `https://img.example/${createHash('sha256').update(x.mail.toLowerCase()).digest('hex')}`,
    }),
  ],
  [
    'base64',
    { note: 'Hello there', blob: 'c2VjcmV0' },
    { note: 'Bye', blob: 'b3Blbg==' },
    (x) => ({ data: btoa(x.note), plain: atob(x.blob) }),
  ],
  [
    'a sender taken apart',
    { from: 'Ann Lee <ann@example.com>' },
    { from: 'Bo de Wit <bo@example.org>' },
    (x) => ({ name: x.from.split(' <')[0], address: /<(.*)>/.exec(x.from)[1] }),
  ],
  [
    'a slug of a title with marks',
    { title: 'Crème, Brûlée & Co!' },
    { title: 'Why? Because.' },
    (x) => ({ slug: x.title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().match(/\w+/g).join('-') }),
  ],
  [
    'a name in another style',
    { field: 'billing_post_code' },
    { field: 'due_at' },
    (x) => ({ property: x.field.replace(/_(.)/g, (_, letter) => letter.toUpperCase()) }),
  ],
  [
    'a parameter of a link',
    { url: 'https://example.com/a?ref=news&page=4' },
    { url: 'https://example.com/?x=1&ref=ad' },
    (x) => ({ ref: new URL(x.url).searchParams.get('ref') }),
  ],
  [
    'amounts as people write them',
    { price: '$1,249.50', sum: 12345.5 },
    { price: '$7.00', sum: 1000 },
    (x) => ({
      price: Number(x.price.replace(/[$,]/g, '')),
      shown: x.sum.toLocaleString('en-US', { minimumFractionDigits: 2 }),
    }),
  ],
  [
    'lines of a message',
    { items: rows('qty name', [2, 'Tea'], [5, 'Jam']) },
    { items: rows('qty name', [1, 'Oil'], [3, 'Rye'], [4, 'Egg']) },
    (x) => ({ text: x.items.map(({ qty, name }) => `- ${name}, ${qty}`).join('\n') }),
  ],
  [
    'a joined list after a fixed start',
    { who: 'Ann', items: rows('qty name', [2, 'Tea'], [5, 'Jam']) },
    { who: 'Bo', items: rows('qty name', [1, 'Oil'], [3, 'Rye'], [4, 'Egg']) },
    (x) => ({ text: `${x.who} ordered: ${x.items.map(({ qty, name }) => `${name} (${qty})`).join(', ')}` }),
  ],
  [
    'JSON in a text',
    { id: 'm-17', body: '{"user":{"name":"Ann"},"seats":12}' },
    { id: 'm-2', body: '{"seats":3,"user":{"name":"Bo"}}' },
    (x) => ({ name: JSON.parse(x.body).user.name, seats: JSON.parse(x.body).seats }),
  ],
  [
    'a date some days later',
    { sent: '2025-01-20' },
    { sent: '2024-02-25' },
    (x) => ({ expires: day(Date.parse(x.sent) + 14 * 864e5) }),
  ],
  [
    'other units',
    { seconds: 8100, inches: 15.5 },
    { seconds: 90, inches: 2 },
    (x) => ({ minutes: x.seconds / 60, cm: cents(x.inches * 2.54) }),
  ],
  [
    'keys from keys',
    { lines: rows('qty price', [3, 12.5], [2, 40.25]) },
    { lines: rows('qty price', [1, 10]) },
    (x) => {
      const net = sum(x.lines.map(({ qty, price }) => qty * price));
      return { net, tax: cents(net * 0.2), total: cents(net * 1.2) };
    },
  ],
  [
    'a join through a join',
    {
      lines: rows('sku n', ['b', 2], ['a', 5], ['b', 1]),
      goods: rows('sku title makerId', ['a', 'Axe', 8], ['b', 'Bit', 7]),
      makers: rows('id name', [7, 'Hilt'], [8, 'Forge']),
    },
    {
      lines: rows('sku n', ['c', 1]),
      goods: rows('sku title makerId', ['d', 'Die', 1], ['c', 'Cog', 2]),
      makers: rows('id name', [1, 'One'], [2, 'Two']),
    },
    (x) =>
      x.lines.map(({ sku }) => {
        const good = x.goods.find((own) => own.sku === sku);
        return { title: good.title, maker: x.makers.find(({ id }) => id === good.makerId).name };
      }),
  ],
  [
    'a boss from the same list',
    rows('id name bossId', [1, 'Ann', 3], [2, 'Ben', 1], [3, 'Cyd', 3], [4, 'Dot', 1]),
    rows('id name bossId', [7, 'Ed', 8], [8, 'Flo', 8]),
    (x) => x.map(({ name, bossId }) => ({ name, boss: x.find(({ id }) => id === bossId).name })),
  ],
  [
    'what another list lacks',
    { all: ['ant', 'bee', 'cat', 'dog'], seen: ['dog', 'bee'] },
    { all: ['elk', 'fox'], seen: ['elk'] },
    (x) => x.all.filter((own) => !x.seen.includes(own)),
  ],
  [
    'the key in the same place',
    { old: { user: { city: 'Ulm' } }, new: { user: { city: 'Ulm' } } },
    { old: { user: { city: 'Hof' } }, new: { user: { city: 'Kiel' } } },
    (x) => ({ new: { city: x.new.user.city } }),
  ],
  [
    'null in keys that are carried over',
    { name: 'Ann', price: 12.5, home: { zip: '10115' } },
    { name: null, price: null, home: { zip: null } },
    (x) => ({ who: x.name?.toUpperCase() ?? null, cents: x.price && x.price * 100, home: x.home }),
  ],
];
