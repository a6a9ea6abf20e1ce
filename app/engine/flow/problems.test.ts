import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyFix } from '../file/edits.ts';
import { parseProject, projectText } from '../file/file.ts';
import { isError } from '../json/problems.ts';
import { compileProject } from '../run/program.ts';
import {
  addItem,
  assign,
  boolean,
  compute,
  constant,
  date,
  dateTime,
  dictionary,
  flow,
  forEach,
  guid,
  input,
  integer,
  json,
  list,
  load,
  local,
  named,
  nullable,
  number,
  object,
  output,
  project,
  response,
  string,
  timeStamp,
  when,
  withFlows,
} from '../testing/projects.ts';
import { analyse } from './analysis.ts';

const errorsOf = (loaded) => analyse(loaded).problems.filter(isError);
const point = object({ n: number });

function expectEveryFixToCheck(loaded) {
  for (const fix of errorsOf(loaded)[0]?.fixes ?? []) {
    expect(errorsOf(parseProject(projectText(applyFix(loaded, fix)))), fix.title).toEqual([]);
  }
}

describe('the first fix', () => {
  it.each([
    [guid, 'x', string, 'type-mismatch', 'x.toString()'],
    [number, 'x + 1', string, 'type-mismatch', '(x + 1).toString()'],
    [number, '"n" + x * 2', string, 'type-mismatch', '"n" + (x * 2).toString()'],
    [string, 'x + 1', number, 'type-mismatch', 'x.toNumerical() + 1'],
    [number, '-x', string, 'type-mismatch', '(-x).toString()'],
    [timeStamp, 'x', number, 'type-mismatch', 'x.toNumerical()'],
    [number, 'x', integer, 'type-mismatch', 'x.toInteger()'],
    [number, 'x', dateTime, 'type-mismatch', 'x.toTimeStamp().toDateTime()'],
    [json, 'x', string, 'type-mismatch', 'x.toString() ?? ""'],
    [json, 'x', date, 'type-mismatch', 'x.toDate().orFail()'],
    [response, 'x', json, 'type-mismatch', 'x.toJson()'],
    [list(guid), 'x', json, 'type-mismatch', 'x.toJson()'],
    [list(string), 'x', list(json), 'type-mismatch', 'x.toJsonList()'],
    [
      list(list(string)),
      'x',
      list(list(number)),
      'type-mismatch',
      'x.map(item => item.map(item => item.toNumerical()))',
    ],
    [
      dictionary(number),
      'x',
      dictionary(string),
      'type-mismatch',
      'x.entries().toDictionary(entry => entry.key, entry => entry.value.toString())',
    ],
    [json, 'x', point, 'type-mismatch', 'x.as(Out).orFail()'],
    [guid, '[x, x]', list(string), 'type-mismatch', '[x.toString(), x.toString()]'],
    [
      list(guid),
      'x.map(g => { id: g })',
      list(object({ id: string })),
      'type-mismatch',
      'x.map(g => { id: g.toString() })',
    ],
    [string, 'x > 5', boolean, 'type-mismatch', 'x.toNumerical() > 5'],
    [date, 'x < "2025-01-01"', boolean, 'type-mismatch', 'x < "2025-01-01".toDate()'],
    [list(string), 'x.sum()', number, 'type-mismatch', 'x.map(item => item.toNumerical()).sum()'],
    [nullable(string), '"Ada " + x + "!"', string, 'maybe-null', '"Ada " + (x ?? "") + "!"'],
    [nullable(number), '1 / x', number, 'maybe-null', '1 / x ?? 0'],
    [nullable(list(number)), 'x', list(number), 'maybe-null', 'x ?? []'],
    [nullable(string), 'x', { ...string, minLength: 1 }, 'maybe-null', 'x.orFail()'],
    [list(nullable(string)), 'x', list(string), 'maybe-null', 'x.map(item => item ?? "")'],
    [object({ 'first name': string }), 'x.firstname', string, 'unknown-key', 'x["first name"]'],
    [list(nullable(number)), 'x.map(n => n + 1)', list(number), 'maybe-null', 'x.map(n => (n ?? 0) + 1)'],
    [
      list(list(nullable(string))),
      'x',
      list(list(string)),
      'maybe-null',
      'x.map(item => item.map(item => item ?? ""))',
    ],
    [list(number), 'x.length', integer, 'unknown-key', 'x.count()'],
    [string, 'y', string, 'unknown-name', 'x'],
    [string, 'x.toUpperCase()', string, 'unknown-function', 'x.toUpper()'],
    [string, 'x.format("yyyy")', string, 'unknown-function', 'x.toDateTime().format("yyyy")'],
    [date, 'x.add(1, "day")', date, 'unknown-name', 'x.add(1, "days")'],
    [string, 'DateTime.now()', dateTime, 'unknown-function', 'DateTime.Now()'],
  ])('%#: of %j as %s', (from, text, to, code, fixed) => {
    const loaded = load(compute(from, text, to));
    const [problem] = errorsOf(loaded);
    expect([problem.code, problem.fixes[0].edits.at(-1).value]).toEqual([code, fixed]);
    expect(errorsOf(applyFix(loaded, problem.fixes[0]))).toEqual([]);
  });

  it('moves a mapping to the key that was meant', () => {
    const loaded = load(constant({ fields: { nmae: { fields: { n: '1' } } } }, object({ name: point })));
    const problem = errorsOf(loaded).find(({ code }) => code === 'unknown-key');
    expect(errorsOf(applyFix(loaded, problem.fixes[0]))).toEqual([]);
  });

  it.each([
    [point, string],
    [boolean, number],
    [list(string), string],
    [date, boolean],
  ])('is not offered from %j to %j', (from, to) => {
    expect(errorsOf(load(compute(from, 'x', to)))).toMatchObject([{ code: 'type-mismatch', fixes: [] }]);
  });

  it('says what is needed and what was given, and where', () => {
    expect(
      errorsOf(load(constant({ fields: { firstname: 'GUID.newGUID()' } }, object({ firstname: string })))),
    ).toMatchObject([
      {
        at: '/flows/0/actions/0/value/fields/firstname',
        range: [0, 14],
        message: 'firstname needs a String, but this is a GUID.',
        expected: 'String',
        actual: 'GUID',
      },
    ]);
  });
});

describe('a project is flagged', () => {
  const maybe = [input('x', nullable(string)), output(string)];
  it.each([
    [
      'for a null test that an assignment has ended',
      project(maybe, [when('x != null', [assign('x', 'null'), assign('out', 'x')])]),
      'maybe-null',
    ],
    [
      'for a null test that a later pass has ended',
      project(maybe, [when('x != null', [forEach('n', '[1]', assign('out', 'x'), assign('x', 'null'))])]),
      'maybe-null',
    ],
    ['for writing to a loop name', project([], [forEach('n', '[1]', assign('n', '2'))]), 'invalid-name'],
    [
      'for a loop name that hides a variable',
      project([local('n', json)], [forEach('n', '[1]')]),
      'invalid-name',
    ],
    [
      'for a loop name outside its loop',
      project([local('a', json)], [forEach('n', '[1]'), assign('a', 'n')]),
      'unknown-name',
    ],
    ['for a reserved name', project([local('GUID', json)], []), 'invalid-name'],
    ['for two flows of one name', withFlows([flow('a', [], []), flow('a', [], [])]), 'invalid-name'],
    ['for adding to what is no list', project([local('a', string)], [addItem('a', '"x"')]), 'type-mismatch'],
    ['for a target that is no place', project([], [assign('1 + 1', '2')]), 'syntax'],
    ['for an empty value', constant('', string), 'syntax'],
    ['for a pattern that does not compile', constant('"a".matches("(")', boolean), 'invalid-pattern'],
    ['for a missing argument', constant('"a".substring()', string), 'type-mismatch'],
    [
      'for a call without its input',
      withFlows([flow('a', [input('x', string)], [{ kind: 'call', flow: 'a' }])]),
      'unmapped-key',
    ],
    [
      'for a time zone that does not exist',
      constant('1', number, { options: { timeZone: 'Mars' } }),
      'invalid-project',
    ],
  ])('%s', (_, file, code) => {
    expect(errorsOf(load(file)).map((problem) => problem.code)).toEqual([code]);
    expect(() => compileProject(load(file))).toThrow(expect.objectContaining({ name: 'ProjectError' }));
  });
});

describe('warnings', () => {
  const warningsOf = (loaded) => analyse(loaded).problems.map(({ code, message }) => [code, message]);

  it('names the required keys that no action sets', () => {
    const file = project(
      [output(object({ a: point, b: string, 'c?': string, d: { ...string, default: '' } }))],
      [assign('out.b', '""')],
    );
    expect(warningsOf(load(file))).toEqual([['never-set', 'No action sets out.a yet.']]);
  });

  it('warns of a secret whose default would be stored', () => {
    const secret = { ...input('token', { ...string, default: 's3cret' }), in: 'env' };
    expect(warningsOf(load(project([secret], [])))).toEqual([
      ['invalid-project', expect.stringMatching(/secret token is stored/)],
    ]);
  });

  it('offers a starting value for what may not be set', () => {
    const loaded = load(project([output(point)], [assign('out.n', 'out.n + 1')]));
    const [problem] = analyse(loaded).problems;
    expect(problem).toMatchObject({ code: 'maybe-unset', severity: 'warning' });
    expect(warningsOf(applyFix(loaded, problem.fixes[0]))).toEqual([]);
  });

  it('is silent where every branch sets the value, or null is dealt with', () => {
    const actions = [
      assign('out', 'b ?? 0'),
      when('true', [assign('a', '1')], [assign('a', '2')]),
      assign('out', 'a'),
    ];
    expect(
      warningsOf(load(project([local('a', number), local('b', number), output(number)], actions))),
    ).toEqual([]);
  });
});

describe('laws', () => {
  const simple = fc.constantFrom(string, number, integer, boolean, guid, date, dateTime, timeStamp);
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 2 },
      simple,
      simple.map(nullable),
      fc.constantFrom(json, response, named('Point')),
      tie('type').map(list),
      tie('type').map(dictionary),
      tie('type').map((inner) => object({ n: inner })),
      fc.tuple(simple, tie('type')).map((anyOf) => ({ anyOf })),
    ),
  }));
  const $defs = { Point: point };

  it('every fix of a mismatch leaves a project that checks', () => {
    fc.assert(
      fc.property(type, type, (from, to) => expectEveryFixToCheck(load(compute(from, 'x', to, { $defs })))),
    );
  });

  it('any text is checked, and compiles to code that loads', () => {
    const words =
      'x . n ( ) [ ] { } , : ? ?? => item + - * / ! == < && 1 2.5 "a" null true .map( .first() .toString() .sum( .as(Point) .variant() .concat( GUID'.split(
        ' ',
      );
    const text = fc.array(fc.constantFrom(...words), { maxLength: 10 }).map((parts) => parts.join(' '));
    fc.assert(
      fc.property(
        type,
        fc.oneof(
          text,
          text.map((rest) => `x${rest}`),
          fc.string({ unit: 'binary' }),
        ),
        type,
        (from, written, to) => {
          const file = project(
            [input('x', from), output(to)],
            [assign('out', written), assign(written, 'x')],
            { $defs },
          );
          expect(compileProject(load(file), { lenient: true, trace: true }).flows).toHaveLength(1);
        },
      ),
    );
  });
});
