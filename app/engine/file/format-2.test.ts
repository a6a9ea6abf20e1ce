import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { compileProject } from '../run/program.ts';
import { runSavedTest } from '../run/saved-tests.ts';
import { parseProject, projectText } from './file.ts';

const text = readFileSync(new URL('fixtures/format-2.typeloom.json', import.meta.url), 'utf8');
const project = parseProject(text);

test('a file with what format 2 added opens without problems', () => {
  expect(analyse(project).problems).toEqual([]);
});

test('saving it loses nothing', () => {
  expect(parseJson(projectText(project))).toEqual(parseJson(text));
});

test.each([0, 1, 2])('the saved test of its flow %i passes', async (index) => {
  const flow = compileProject(project).flows[index]!;
  expect(await runSavedTest(flow, flow.flow.tests![0]!)).toMatchObject({ passed: true });
});
