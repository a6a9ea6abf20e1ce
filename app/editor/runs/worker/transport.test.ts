import { expect, test } from 'vitest';
import { parseJson } from '../../../engine/json/json-parse.ts';
import { jsonText } from '../../../engine/json/json-write.ts';
import { setAt } from '../../../engine/json/pointer.ts';
import type { Project } from '../../../engine/project/model.ts';
import { applyPatch, patchBetween, revive } from './transport.ts';

const EXACT = '{"text":"a","__proto__":[9007199254740993,0.1234567890123456789]}';
const project: Project = {
  format: 1,
  name: 'Sent',
  flows: [
    {
      name: 'main',
      variables: [{ name: 'a', samples: ['"a long sample"'], type: parseJson(EXACT) }],
      actions: [],
    },
  ],
};

const send = (copy: unknown, before: unknown, after: unknown) =>
  applyPatch(copy, structuredClone(patchBetween(before, after))) as Project;

test('exact numbers survive the trip', () => {
  expect(jsonText(revive(structuredClone(parseJson(EXACT))))).toBe(EXACT);
  expect(send(undefined, undefined, project)).toStrictEqual(project);
});

test('what an edit left alone is not sent again, and keeps its identity', () => {
  const copy = send(undefined, undefined, project);
  const edited = setAt(project, '/flows/0/variables', [{ name: 'first' }, ...project.flows[0]!.variables]);
  expect(JSON.stringify(patchBetween(project, edited))).not.toContain('a long sample');
  const next = send(copy, project, edited);
  expect(next).toStrictEqual(edited);
  expect(next.flows[0]?.variables[1]).toBe(copy.flows[0]?.variables[0]);
});
