import { expect, test } from 'vitest';
import { newFlow, newProject, type Project } from '../../engine/project/model.ts';
import { addFlow, duplicateFlow, moveFlowToFront, removeFlow } from './flow-edits.ts';
import { hostEntryOf } from './host-entry.ts';
import { setOption } from './option-edits.ts';

const blank = newProject('Orders');
const namesIn = ({ flows }: Project) => flows.map(({ name }) => name);

test('an option that is put back leaves the project as it was', () => {
  const on = setOption(blank, { name: 'rawCsvText', value: true });
  expect(on.options).toEqual({ ...blank.options, rawCsvText: true });
  expect(setOption(on, { name: 'rawCsvText', value: false })).toStrictEqual(blank);
});

test('a flow can switch off what the project switches on, and follow it again', () => {
  const on = setOption(blank, { name: 'rawCsvText', value: true });
  const overridden = setOption(on, { flowIndex: 0, name: 'rawCsvText', value: false });
  expect(overridden.flows[0]!.options).toEqual({ rawCsvText: false });
  expect(setOption(overridden, { flowIndex: 0, name: 'rawCsvText', value: undefined })).toStrictEqual(on);
});

test('new and copied flows get free names, and can be moved and removed', () => {
  const project = duplicateFlow(duplicateFlow(addFlow(addFlow(blank)), 0), 0);
  expect(namesIn(project)).toEqual(['main', 'main_copy2', 'main_copy', 'flow', 'flow2']);
  expect(namesIn(removeFlow(moveFlowToFront(project, 3), 2))).toEqual(['flow', 'main', 'main_copy', 'flow2']);
});

test('the copy of a published flow is not published', () => {
  const published = { ...blank, flows: [{ ...newFlow('price'), http: { method: 'GET', path: '/price' } }] };
  expect(duplicateFlow(published, 0).flows.map(({ http }) => http?.path)).toEqual(['/price', undefined]);
});

test.each([
  [' API.example.com ', 'api.example.com'],
  ['https://api.example.com/v1/orders?page=2', 'api.example.com'],
  ['127.0.0.1:8080', '127.0.0.1:8080'],
  ['example.com:80', 'example.com:80'],
  ['[::1]:3000', '[::1]:3000'],
  ['', undefined],
  ['two words', undefined],
  ['*.example.com', undefined],
  ['ftp://example.com', undefined],
])('the host meant by "%s" is %s', (typed, host) => {
  expect(hostEntryOf(typed)).toBe(host);
});
