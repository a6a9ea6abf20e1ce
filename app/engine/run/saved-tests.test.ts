import { expect, it } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import {
  assign,
  compute,
  constant,
  json,
  list,
  load,
  local,
  number,
  output,
  project,
  response,
  string,
} from '../testing/projects.ts';
import { compileProject } from './program.ts';
import { differencesBetween, runSavedTest } from './saved-tests.ts';

const run = (file: object, test: object) =>
  runSavedTest(compileProject(load(file)).flows[0]!, { name: 'test', ...test });

it('finds differences by path, whatever the order of keys or the spelling of numbers', () => {
  const expected = parseJson('{"a":[1,2],"b":{"c":9007199254740993},"d":5.0,"e":null}');
  const actual = parseJson('{"d":5,"a":[1],"b":{"c":9007199254740992},"f":"x"}');
  expect(differencesBetween(expected, actual).map(({ path, message }) => [path, message])).toEqual([
    ['/a/1', 'a[1] should be 2, but is missing.'],
    ['/b/c', 'b.c should be 9007199254740993, but is 9007199254740992.'],
    ['/e', 'e should be null, but is missing.'],
    ['/f', 'f is "x", but should not be there.'],
  ]);
});

it('passes a whole number that is written with a fraction', async () => {
  const file = constant('5', number, { options: { alwaysWriteFraction: true } });
  expect(await run(file, { output: '5.0' })).toMatchObject({ passed: true });
});

it('fixes the clock and the GUIDs', async () => {
  const file = constant(
    '[DateTime.Now().toString(), GUID.newGUID().toString(), GUID.newGUID().toString()]',
    list(string),
  );
  const guid = '00000000-0000-4000-8000-00000000000';
  const saved = JSON.stringify(['2030-05-06T05:00:00.25Z', `${guid}1`, `${guid}2`]);
  expect(await run(file, { now: '2030-05-06T07:00:00.25+02:00', output: saved })).toMatchObject({
    passed: true,
  });
});

it('answers a request with its sample reply, and fails without one', async () => {
  const asking = (sampleReply?: string) =>
    project(
      [local('reply', response), output(json)],
      [
        { kind: 'request', method: 'GET', url: '"https://example.invalid"', target: 'reply', sampleReply },
        assign('out', 'reply.toJson()'),
      ],
      { hosts: ['example.invalid'] },
    );
  const saved = '{"status":200,"headers":{"x-id":"7"},"body":[1]}';
  expect(await run(asking('{"headers":{"X-Id":7},"body":[1]}'), { output: saved })).toMatchObject({
    passed: true,
  });
  expect(await run(asking(), { output: saved })).toMatchObject({
    passed: false,
    problems: [{ code: 'request-failed' }],
  });
});

it('reports saved input that no longer fits', async () => {
  expect(
    await run(compute(number, 'x', number), { inputs: new Map([['x', '"1"']]), output: '1' }),
  ).toMatchObject({
    passed: false,
    problems: [{ code: 'wrong-type', variable: 'x' }],
  });
});
