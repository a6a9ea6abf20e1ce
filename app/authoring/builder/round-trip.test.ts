import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { childrenOf, type Node, PRECEDENCE, staticKeyOf, ungroup } from '../../engine/expression/ast.ts';
import { parseExpression } from '../../engine/expression/parse.ts';
import { replaceRanges } from '../../engine/expression/print.ts';
import '../../engine/testing/seed.ts';
import { STRING } from '../../engine/types/model.ts';
import { withConditionOn, withGroup } from './conditions.ts';
import { dropRange } from './drops.ts';
import { chainOf } from './model.ts';
import { asConditions, isDrawable, isUnfinished, readChain } from './read.ts';
import { writeChain } from './write.ts';

const tables = new Set(['table']);
const read = (text: string) => readChain({ text, tables });
const rewrite = (text: string) => writeChain(read(text));

/** The tree without what makes no difference: positions, parentheses, and how a key is spelled. */
function meaningOf(written: Node): unknown {
  const node = ungroup(written);
  const key = staticKeyOf(node);
  if (key !== undefined && 'target' in node) return [key, meaningOf(node.target)];
  const own = Object.entries(node).filter(([name]) => /^(kind|value|name|operator|parameter)$/.test(name));
  return [Object.fromEntries(own), childrenOf(node).map(meaningOf)];
}

const leaves = fc.oneof(
  fc.constantFrom('a', 'order.id', 'row["odd key"]', 'table', 'true', 'null', '()', 'GUID.newGUID()'),
  fc.constantFrom('0', '1.50', '9007199254740993', '1e3', '[]'),
  fc.string({ unit: 'binary', maxLength: 4 }).map((text) => JSON.stringify(text)),
);
const names = fc.constantFrom('contains', 'isEmpty', 'startsWith', 'trim');
const operators = fc.constantFrom(...Object.keys(PRECEDENCE));

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const shapes: ((a: string, b: string, c: string) => string)[] = [
    (a) => `(${a})`,
    (a) => `!${a}`,
    (a) => `-${a}`,
    (a) => `${a}.key`,
    (a) => `table[${a}]`,
    (a) => `{ key: ${a} }`,
    (a, b) => `${a}[${b}]`,
    (a, b) => `[${a}, ${b}]`,
    (a, b) => `${a}.filter(item => ${b})`,
    (a, b, c) => `${a} ? ${b} : ${c}`,
  ];
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      leaves,
      fc.tuple(fc.constantFrom(...shapes), inner, inner, inner).map(([shape, a, b, c]) => shape(a, b, c)),
      fc.tuple(inner, operators, inner).map((parts) => parts.join(' ')),
      fc
        .tuple(inner, names, fc.array(inner, { maxLength: 2 }))
        .map(([a, name, args]) => `${a}.${name}(${args})`),
    ),
  };
});

describe('laws', () => {
  test('an expression means the same once it is read and written, as a value or as conditions', () => {
    fc.assert(
      fc.property(expression, (text) => {
        const meaning = meaningOf(parseExpression(text).node);
        expect(isDrawable(text)).toBe(true);
        expect(meaningOf(parseExpression(rewrite(text)).node)).toEqual(meaning);
        expect(writeChain(chainOf(asConditions(read(text))))).toBe(rewrite(text));
      }),
    );
  });

  test('what the builder writes, it writes again letter for letter', () => {
    fc.assert(fc.property(expression.map(rewrite), (text) => rewrite(text) === text));
  });

  test('text that cannot be drawn is left untouched', () => {
    const broken = fc.tuple(expression, fc.string({ maxLength: 3 })).map((parts) => parts.join(''));
    fc.assert(fc.property(broken, (text) => isDrawable(text) || rewrite(text) === text));
  });
});

test('steps apply in order, whatever the precedence of their operators', () => {
  const { start, steps } = read('((line.price + 1) * line.qty).round(2)');
  expect(start).toMatchObject({ kind: 'key', text: 'line.price' });
  expect(steps).toMatchObject([{ operator: '+' }, { operator: '*' }, { name: 'round' }]);
});

test('a lookup starts from the key that is looked up, and a position from its list', () => {
  expect(read('table[order.code]')).toMatchObject({
    start: { text: 'order.code' },
    steps: [{ table: 'table' }],
  });
  expect(read('list[position]')).toMatchObject({ start: { text: 'list' }, steps: [{ kind: 'index' }] });
});

test('conditions read as rows', () => {
  const { join, rows } = asConditions(read('a > 1 && !b.contains("x") && c != null && d && (e || f)'));
  expect(join).toBe('all');
  expect(rows.map((row) => row.comparison)).toEqual(['greater', 'lacks', 'hasValue', 'isTrue', 'isTrue']);
  expect(rows[4]!.left.start).toMatchObject({ kind: 'conditions', join: 'any' });
});

test('what is still to be chosen is written as a gap', () => {
  const conditions = withGroup(withConditionOn(asConditions(read('')), read('name'), STRING));
  const text = writeChain(chainOf(conditions));
  expect(text).toBe('name == () && (() || ())');
  expect([text, '', 'name.trim()', 'name + () +'].map(isUnfinished)).toEqual([true, true, false, false]);
});

test.each([
  ['order.name.trim()', 2, 'KEY.trim()'],
  ['"Dear " + ', 10, '"Dear " + KEY'],
  ['a.concat(()).count()', 20, 'a.concat(KEY).count()'],
])('a key dropped on %s at %i gives %s', (text, offset, expected) => {
  expect(replaceRanges(text, [{ range: dropRange(text, offset), text: 'KEY' }])).toBe(expected);
});
