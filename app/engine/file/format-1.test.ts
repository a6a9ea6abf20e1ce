import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describePlace } from '../../authoring/edits/describe-place.ts';
import { walkActions } from '../flow/actions/catalog.ts';
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { isError } from '../json/problems.ts';
import { compileProject } from '../run/program.ts';
import { runSavedTest } from '../run/saved-tests.ts';
import { parseProject, projectText } from './file.ts';

const text = readFileSync(new URL('fixtures/format-1.typeloom.json', import.meta.url), 'utf8');
const project = parseProject(text);

test('a format 1 file with every kind of action that it had opens without errors', () => {
  const actions = project.flows.flatMap((flow) => [...walkActions(flow.actions, '')]);
  expect(new Set(actions.map(({ action }) => action.kind))).toEqual(
    new Set('assign addItem removeItems forEach if switch call request try log fail exit'.split(' ')),
  );
  expect(analyse(project).problems.filter(isError)).toEqual([]);
});

test('saving it loses nothing', () => {
  expect(parseJson(projectText(project))).toEqual(parseJson(text.replace('"format": 1', '"format": 2')));
});

test('its saved test passes', async () => {
  const flow = compileProject(project).flows[0]!;
  expect(await runSavedTest(flow, flow.flow.tests![0]!)).toMatchObject({ passed: true });
});

test.each([
  ['/flows/0/actions/1/value/fields/lines/to/fields/sku', 'Flow invoice › 2. Copy the order › lines.sku'],
  ['/flows/0/actions/2/do/0/target', 'Flow invoice › 3. For each › 1. Assign › To'],
  ['/flows/0/actions/4/cases/0/is', 'Flow invoice › 5. Switch › Case 1'],
  [
    '/flows/0/variables/0/type/properties/lines/items/properties/qty',
    'Flow invoice › Variable order › lines.qty',
  ],
  ['/flows/2/http/path', 'Flow rate › API'],
  ['/$defs/Card/properties/last4/pattern', 'Type Card › last4'],
  ['/options/timeZone', 'Settings'],
])('%s reads as "%s"', (pointer, words) => {
  expect(describePlace(project, pointer).join(' › ')).toBe(words);
});
