// Cases of the same form as in `expressions.ts`.
import {
  addItem,
  assign,
  dictionary,
  flow,
  forEach,
  input,
  integer,
  json,
  list,
  local,
  nullable,
  number,
  object,
  output,
  project,
  string,
  when,
  withFlows,
} from '../../../testing/projects.ts';

const row = object({ n: number });
const table = object({ rows: list(row) });
const counter = { ...number, default: 0 };
const call = (name, inputs, target?) => ({ kind: 'call', flow: name, inputs, target });
const range = (length) => Array.from({ length }, (_, index) => index);
const payment = {
  oneOf: [object({ iban: string }, { title: 'transfer' }), object({ card: string }, { title: 'card' })],
};

export const ACTION_CASES = {
  'changing a value does not change its copy': [
    project(
      [input('x', table), local('a', table), output(list(table))],
      [
        assign('a', 'x'),
        addItem('out', 'a'),
        assign('a.rows[0].n', '2'),
        addItem('out', 'a'),
        addItem('out', 'x'),
      ],
    ),
    '{"rows":[{"n":1}]}',
    '[{"rows":[{"n":1}]},{"rows":[{"n":2}]},{"rows":[{"n":1}]}]',
  ],
  'changing a copy does not change the value': [
    project(
      [local('a', row), output(list(row))],
      [assign('a.n', '1'), assign('out', '[a, a]'), assign('out[0].n', '2')],
    ),
    undefined,
    '[{"n":2},{"n":1}]',
  ],
  'a function’s result is a copy too': [
    project(
      [input('x', list(row)), output(list(list(row)))],
      [assign('out', 'x.groupBy(r => 1).map(g => g.items)'), assign('x[0].n', '9')],
    ),
    '[{"n":1}]',
    '[[{"n":1}]]',
  ],
  'a default is not changed by a run': [
    withFlows([
      flow('main', [output(list(number))], [call('grow', {}, 'out'), call('grow', {}, 'out')]),
      flow('grow', [output({ ...list(number), default: [1] })], [addItem('out', '2')]),
    ]),
    undefined,
    '[1,2]',
  ],
  'a called flow cannot change its caller’s value': [
    withFlows([
      flow('main', [input('x', row), output(row)], [call('spoil', { r: 'x' }), assign('out', 'x')]),
      flow('spoil', [input('r', row)], [assign('r.n', '0')]),
    ]),
    '{"n":1}',
    '{"n":1}',
  ],
  'a loop runs over the list as it was': [
    project(
      [input('x', list(row)), output(list(number))],
      [forEach('r', 'x', assign('x[1].n', '9'), addItem('x', 'r'), addItem('out', 'r.n'))],
    ),
    '[{"n":1},{"n":2}]',
    '[1,2]',
  ],
  'a loop counts from 0': [
    project(
      [input('x', list(string)), output(list(integer))],
      [{ kind: 'forEach', index: 'i', in: 'x', do: [addItem('out', 'i')] }],
    ),
    '["a","b"]',
    '[0,1]',
  ],
  'writing through what is absent starts it': [
    project(
      [output(object({ 'a?': object({ 'l?': list(number), 'd?': dictionary(list(number)) }) }))],
      [addItem('out.a.l', '1'), addItem('out.a.d["k"]', '2')],
    ),
    undefined,
    '{"a":{"l":[1],"d":{"k":[2]}}}',
  ],
  'writing into Json starts objects': [
    project([output(json)], [assign('out.a.b', '1')]),
    undefined,
    '{"a":{"b":1}}',
  ],
  'writing past the end fails': [
    project([output(list(number))], [assign('out[0]', '1')]),
    undefined,
    '!bad-index',
  ],
  'a Dictionary counts': [
    project(
      [input('x', list(string)), output(dictionary(integer))],
      [forEach('s', 'x', assign('out[s]', '(out[s] ?? 0) + 1'))],
    ),
    '["a","__proto__","a"]',
    '{"a":2,"__proto__":1}',
  ],
  'an extra key is written': [
    project(
      [input('x', string), output(object({ 'a?': number }, { additionalProperties: string }))],
      [assign('out[x]', '"v"')],
    ),
    '"k"',
    '{"k":"v"}',
  ],
  'null takes an optional key away': [
    project(
      [output(object({ 'a?': number }))],
      [assign('out.a', '1'), assign('out.a', 'null'), when('out.has("a")', [assign('out.a', '2')])],
    ),
    undefined,
    '{}',
  ],
  'a disabled action does nothing, whatever is wrong with it': [
    project([output(counter)], [{ ...assign('out', 'nonsense +'), disabled: true }]),
    undefined,
    '0',
  ],
  'exit leaves loops and tries': [
    project(
      [output(counter)],
      [forEach('n', '[1, 2]', { kind: 'try', do: [assign('out', 'n'), { kind: 'exit' }], catch: [] })],
    ),
    undefined,
    '1',
  ],
  'an exit narrows what follows': [
    project(
      [input('x', nullable(number)), output(counter)],
      [when('x == null', [{ kind: 'exit' }]), assign('out', 'x')],
    ),
    '4',
    '4',
  ],
  'a switch narrows reading and writing': [
    project(
      [input('x', payment), output(payment)],
      [
        {
          kind: 'switch',
          value: 'x.variant()',
          cases: [{ is: '"transfer"', do: [assign('x.iban', 'x.iban + "!"')] }],
          otherwise: [assign('x.card', 'x.card + "?"')],
        },
        assign('out', 'x'),
      ],
    ),
    '{"card":"7"}',
    '{"card":"7?"}',
  ],
  'a switch takes its first equal case': [
    project(
      [input('x', integer), output(counter)],
      [
        {
          kind: 'switch',
          value: 'x',
          cases: ['1.5', '2.0', '2'].map((is, index) => ({ is, do: [assign('out', `${index}`)] })),
        },
      ],
    ),
    '2',
    '1',
  ],
  'try catches a fail, with its message': [
    project(
      [output(string)],
      [
        {
          kind: 'try',
          do: [{ kind: 'fail', message: '"none"' }],
          error: 'e',
          catch: [assign('out', 'e.code + ":" + e.message')],
        },
      ],
    ),
    undefined,
    '"failed:none"',
  ],
  'a flow may call itself': [
    project(
      [input('x', integer), output({ ...integer, default: 1 })],
      [when('x > 1', [call('main', { x: 'x - 1' }, 'out'), assign('out', 'out * x')])],
    ),
    '25',
    '15511210043330985984000000',
  ],
  'endless calls meet a limit that try does not catch': [
    project([output(counter)], [{ kind: 'try', do: [call('main', {})], catch: [] }]),
    undefined,
    '!limit',
  ],
  'items are removed': [
    project(
      [input('x', list(number)), output(list(number))],
      [assign('out', 'x'), { kind: 'removeItems', list: 'out', item: 'n', where: 'n > 1' }],
    ),
    '[1,2,0]',
    '[1,0]',
  ],
  'a search sees the items added since the last one': [
    project(
      [input('x', list(number)), local('seen', list(row)), output(counter)],
      [
        forEach('n', 'x', when('!seen.any(r => r.n == n)', [addItem('seen', '{ n: n }')])),
        assign('out', 'seen.count()'),
      ],
    ),
    JSON.stringify(range(40).flatMap((n) => Array(8).fill(n))),
    '40',
  ],
  'a find gives the first of equal keys, with its index as without': [
    project(
      [input('x', list(number)), output(list(nullable(number)))],
      [assign('out', '[0, 1, 0, 1, 0, 1, 2].map(n => x.find(v => v % 2 == n))')],
    ),
    JSON.stringify(range(20).map((n) => n + 5)),
    '[6,5,6,5,6,5,null]',
  ],
  'a search in a called flow sees what its caller changed': [
    withFlows([
      flow(
        'main',
        [input('x', list(number)), local('hit', number), output(counter)],
        [
          forEach(
            'n',
            'x',
            assign('x[0]', '100 + n'),
            call('seek', { all: 'x', n: '100 + n' }, 'hit'),
            assign('out', 'out + hit'),
          ),
        ],
      ),
      flow(
        'seek',
        [input('all', list(number)), input('n', number), output(number)],
        [assign('out', 'all.filter(v => v == n).count()')],
      ),
    ]),
    JSON.stringify(range(30)),
    '30',
  ],
};
