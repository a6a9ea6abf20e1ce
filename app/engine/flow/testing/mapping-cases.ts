// Cases of the same form as in `run/testing/cases`, for `as`, `with` and `index`, and for lists that change while they are searched.
import {
  addItem,
  assign,
  compute,
  dictionary,
  forEach,
  input,
  integer,
  json,
  list,
  nullable,
  number,
  object,
  output,
  project,
  string,
  when,
} from '../../testing/projects.ts';

const line = object({ qty: integer, price: number });
const payment = {
  oneOf: [
    object({ iban: string }, { title: 'transfer' }),
    object({ net: number, fee: number }, { title: 'card' }),
  ],
};
const range = (length) => Array.from({ length }, (_, index) => index);
const overX = (more) => ({ each: 'n', in: 'x', ...more });

export const MAPPING_CASES = {
  'keys are computed in the order of their uses, and written in that of the type': [
    compute(
      list(line),
      {
        as: 'bill',
        fields: {
          shipping: 'bill.total > 100 ? "free" : "standard"',
          total: 'bill.lines.sum(line => line.amount)',
          lines: { each: 'l', in: 'x', to: { fields: { amount: 'l.qty * l.price' } } },
        },
      },
      object({ total: number, lines: list(object({ amount: number })), shipping: string }),
    ),
    '[{"qty":3,"price":12.9},{"qty":1,"price":89}]',
    '{"total":127.7,"lines":[{"amount":38.7},{"amount":89}],"shipping":"free"}',
  ],
  'the keys of inner objects read each other, both ways': [
    compute(
      number,
      {
        as: 'o',
        fields: { a: { fields: { p: 'o.b.r + 1', q: 'x' } }, b: { fields: { r: 'o.a.q * 2' } }, c: 'o.a' },
      },
      json,
    ),
    '5',
    '{"a":{"p":11,"q":5},"b":{"r":10},"c":{"p":11,"q":5}}',
  ],
  'a loop reads a key of the object around it, and a row its own keys': [
    compute(
      list(number),
      {
        as: 'o',
        fields: {
          rows: overX({ to: { as: 'row', fields: { percent: 'row.share * 100', share: 'n / o.total' } } }),
          total: 'x.sum()',
        },
      },
      json,
    ),
    '[1,3]',
    '{"rows":[{"percent":25,"share":0.25},{"percent":75,"share":0.75}],"total":4}',
  ],
  'an optional key that is mapped has a value, and one that is not has its default': [
    compute(
      number,
      { as: 'o', fields: { gross: 'o.net * o.rate + (o.tip ?? 1)', net: 'x' } },
      object({ gross: number, 'net?': number, rate: { ...number, default: 2 }, 'tip?': number }),
    ),
    '10',
    '{"gross":21,"net":10,"rate":2}',
  ],
  'a test narrows a key of the object being built': [
    compute(
      nullable(number),
      { as: 'o', fields: { twice: 'o.n == null ? 0 : o.n * 2', n: 'x' } },
      object({ twice: number, n: nullable(number) }),
    ),
    'null',
    '{"twice":0,"n":null}',
  ],
  'the entries of a Dictionary read each other': [
    compute(number, { as: 'o', fields: { 'b b': 'o.a + 1', a: 'x', c: 'o["b b"] + 1' } }, dictionary(number)),
    '1',
    '{"b b":2,"a":1,"c":3}',
  ],
  'the keys of a variant read each other': [
    compute(number, { as: 'o', fields: { fee: 'o.net / 10', net: 'x' } }, payment),
    '50',
    '{"net":50,"fee":5}',
  ],
  'a parameter hides the name of the object': [
    compute(list(line), { as: 'o', fields: { qty: 'x.sum(o => o.qty)' } }, json),
    '[{"qty":3,"price":1}]',
    '{"qty":3}',
  ],
  'named values read earlier ones and keys, and are computed once': [
    compute(
      number,
      {
        as: 'o',
        with: { id: 'GUID.newGUID()', twice: 'o.n * 2', more: 'twice + 1' },
        fields: { same: 'id == id', more: 'more', n: 'x' },
      },
      json,
    ),
    '4',
    '{"same":true,"more":9,"n":4}',
  ],
  'a key that is copied from another is a value of its own': [
    project(
      [input('x', list(number)), output(object({ a: list(number), b: list(number) }))],
      [assign('out', { as: 'o', fields: { a: 'x', b: 'o.a' } }), addItem('out.a', '2')],
    ),
    '[1]',
    '{"a":[1,2],"b":[1]}',
  ],
  'the index counts the items that are kept, and a filter reads named values': [
    compute(
      list(number),
      overX({ index: 'i', with: { half: 'n / 2' }, where: 'half > 1', to: '[i, half]' }),
      json,
    ),
    '[2,4,1,10]',
    '[[0,2],[1,5]]',
  ],
  'a filter that compares with a value of its own item is not taken for a join': [
    compute(
      list(number),
      {
        each: 'pass',
        in: '[1, 2, 3, 4, 5, 6]',
        to: overX({ with: { square: 'n * n' }, where: 'n == square', to: 'n' }),
      },
      json,
    ),
    JSON.stringify(range(20)),
    JSON.stringify(range(6).map(() => [0, 1])),
  ],
  'a list is searched while it grows': [
    project(
      [input('x', list(integer)), output(list(integer))],
      [forEach('n', 'x', when('!out.contains(n % 30)', [addItem('out', 'n % 30')]))],
    ),
    JSON.stringify(range(100)),
    JSON.stringify(range(30)),
  ],
  'a list is searched while its items are replaced and removed': [
    project(
      [input('x', list(integer)), output(object({ all: list(integer), found: list(integer) }))],
      [
        assign('out.all', 'x'),
        forEach(
          'n',
          'x',
          when('out.all.contains(n)', [addItem('out.found', 'n')]),
          when('n == 10', [assign('out.all[12]', '-1')]),
          when('n == 18', [{ kind: 'removeItems', list: 'out.all', item: 'm', where: 'm == 19' }]),
        ),
        assign('out.all', '[]'),
      ],
    ),
    JSON.stringify(range(20)),
    JSON.stringify({ all: [], found: range(19).filter((n) => n !== 12) }),
  ],
};
