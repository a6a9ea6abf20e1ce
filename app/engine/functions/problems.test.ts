import { expect, it } from 'vitest';
import { analyse } from '../flow/analysis.ts';
import { compute, integer, json, list, load, object, string } from '../testing/projects.ts';

const INPUT = object({ text: string, numbers: list(integer), row: object({ name: string }), json });

it.each([
  ['x.text.toDate("dd.mm.yyyy").toJson()', 'error invalid-pattern', 'x.text.toDate("dd.MM.yyyy").toJson()'],
  ['x.text.substring(-3)', 'warning negative-position', 'x.text.right(3)'],
  ['x.text.substring(0, -1)', 'warning negative-position', 'x.text.substring(0, x.text.length() - 1)'],
  ['x.numbers[-1]', 'warning negative-position', 'x.numbers.last()'],
  ['x.numbers[-2]', 'warning negative-position', 'x.numbers.reverse()[1]'],
  ['x.json[-1]', 'warning negative-position', 'x.json.toJsonList().last()'],
  ['x.numbers.thenBy(n => n)', 'error type-mismatch', 'x.numbers.sortBy(n => n)'],
  ['x.row.pick(["nam"])', 'error unknown-key', 'x.row.pick(["name"])'],
  ['x.text.hash("sha265")', 'error unknown-name', 'x.text.hash("sha256")'],
  ['x.row.omit(["name"]).name', 'error unknown-key', undefined],
  ['1.format("#.##0,00")', 'error invalid-pattern', undefined],
  ['1.format("0.0E+00")', 'error invalid-pattern', undefined],
  ['x.text.toNumerical("de_CH")', 'error unknown-name', 'x.text.toNumerical("de-CH")'],
])('%s is the %s', (text, kind, fixed) => {
  const { problems } = analyse(load(compute(INPUT, text, json)));
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([kind]);
  expect(problems[0].fixes[0]?.edits[0].value).toBe(fixed);
});
