import { describe, expect, it } from 'vitest';
import { applyFix } from '../file/edits.ts';
import { parseProject, projectText } from '../file/file.ts';
import { compileProject } from '../run/program.ts';
import { runJson } from '../run/run-json.ts';
import {
  addItem,
  assign,
  compute,
  forEach,
  input,
  integer,
  json,
  list,
  load,
  local,
  number,
  object,
  output,
  project,
} from '../testing/projects.ts';
import { analyse } from './analysis.ts';

const problemsOf = (file) => analyse(load(file)).problems;
const run = async (loaded, text) => runJson(compileProject(loaded).flows[0], new Map([['x', text]]));
const sheet = (fields, more = {}) => compute(number, { as: 'o', fields, ...more }, json);

describe('a key that needs itself', () => {
  it.each([
    ['directly', sheet({ a: 'o.a + 1' }), ['a needs its own value.']],
    ['through its whole object', sheet({ a: 'o.toJson()' }), ['a needs its own value.']],
    [
      'through others',
      sheet({ a: 'o.b.c', b: { fields: { c: 'o.a', d: '1' } }, e: 'o.b.d' }),
      ['b.c needs its own value, through a.', 'a needs its own value, through b.c.'],
    ],
    [
      'through a named value',
      sheet({ a: 'n' }, { with: { n: 'o.a' } }),
      ['a needs its own value, through n.', 'n needs its own value, through a.'],
    ],
  ])('%s', (_, file, messages) => {
    const problems = problemsOf(file);
    expect(problems.map(({ code }) => code)).toEqual(messages.map(() => 'circular-key'));
    expect(problems.map(({ message }) => message.split(' Compute')[0])).toEqual(messages);
  });

  it('is told of an expression on trial', () => {
    const analysis = analyse(load(sheet({ a: 'o.b + 1', b: 'x', c: 'x' })));
    const tried = (text) => analysis.tryExpression(text, { at: '/flows/0/actions/0/value/fields/b' });
    expect(tried('o.a').problems[0].code).toBe('circular-key');
    expect(tried('o.c * 2').isValid).toBe(true);
  });
});

it('offers the keys that a misspelt one may mean', () => {
  const [problem] = problemsOf(sheet({ total: 'x', tax: 'o.totl' }));
  expect([problem.code, problem.fixes[0].edits[0].value]).toEqual(['unknown-key', 'o.total']);
});

it('renames a named value whose name is taken, and keeps its expression', async () => {
  const loaded = load(compute(number, { with: { 'a b': '2' }, fields: { n: 'x' } }, json));
  const fixed = applyFix(loaded, analyse(loaded).problems[0].fixes[0]);
  expect([...fixed.flows[0].actions[0].value.with]).toEqual([['a_b', '2']]);
});

it('stores as, with and index', () => {
  const value = {
    as: 'o',
    with: { a: '1' },
    fields: { l: { each: 'n', index: 'i', in: '[1]', with: { b: 'n' }, to: 'b' } },
  };
  const text = projectText(load(compute(number, value, json)));
  expect(JSON.stringify(JSON.parse(text).flows[0].actions[0].value)).toBe(JSON.stringify(value));
  expect(projectText(parseProject(text))).toBe(text);
});

it('names the key and the item at which a run fails', async () => {
  const to = { as: 'row', fields: { tax: { fields: { rate: '1 / row.net' } }, net: 'n' } };
  const failure = await run(load(compute(list(number), { each: 'n', in: 'x', to }, json)), '[1,0]').catch(
    (error) => error,
  );
  expect(failure.problems[0].message).toContain('the key tax.rate for item 2');
});

describe('reading the output while it is first set', () => {
  const keys = { items: list(number), total: { ...number, default: 0 }, 'half?': number };
  const warningsOf = (file) => problemsOf(file).filter(({ code }) => code === 'maybe-unset');

  it.each([
    ['fields', { fields: { half: 'out.total / 2', items: 'x', total: 'out.items.sum()' } }],
    ['an object that is written out', '{ half: out.total / 2, items: x, total: out.items.sum() }'],
  ])('in %s gives the starting value, and is mended with a name', async (_, value) => {
    const file = compute(list(number), value, object(keys));
    const warnings = warningsOf(file);
    expect(warnings.map(({ message }) => message.split(' ')[0])).toEqual(['out.total', 'out.items']);
    expect(await run(load(file), '[1,3]')).toBe('{"items":[1,3],"total":0,"half":0}');
    const fixed = applyFix(load(file), warnings[1].fixes[0]);
    expect(analyse(fixed).problems).toEqual([]);
    expect(await run(fixed, '[1,3]')).toBe('{"items":[1,3],"total":4,"half":2}');
  });

  it('is mended below the variable too', async () => {
    const value = { fields: { items: 'x', total: 'out.sums.items.sum()' } };
    const file = project(
      [input('x', list(number)), output(object({ sums: object(keys) }))],
      [assign('out.sums', value)],
    );
    const fixed = applyFix(load(file), warningsOf(file)[0].fixes[0]);
    expect(await run(fixed, '[2,3]')).toBe('{"sums":{"items":[2,3],"total":5}}');
  });

  it('is in order once another action has filled the part, and where a loop adds to it', () => {
    const variables = [input('x', list(number)), output(object(keys))];
    const summed = assign('out', { fields: { items: 'out.items', total: 'out.items.sum()' } });
    expect(warningsOf(project(variables, [forEach('n', 'x', addItem('out.items', 'n')), summed]))).toEqual(
      [],
    );
    const added = assign('out', { fields: { items: 'out.items.concat([n])', total: 'out.total + n' } });
    expect(warningsOf(project(variables, [forEach('n', 'x', added)]))).toEqual([]);
  });

  it('is warned of for a row that a loop builds', () => {
    const row = local('row', object({ tags: list(integer), size: integer }));
    const built = assign('row', { fields: { tags: '[n]', size: 'row.tags.count()' } });
    const file = project([input('x', list(integer)), row], [forEach('n', 'x', built)]);
    expect(warningsOf(file)).toHaveLength(1);
  });
});
