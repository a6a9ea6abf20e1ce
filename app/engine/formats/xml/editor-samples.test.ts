import { expect, it } from 'vitest';
import { typeOfVariable, type Variable } from '../../project/index.ts';
import { toSchema } from '../../schema/index.ts';
import { load, project } from '../../testing/projects.ts';
import { loose } from '../../types/testing/schemas.ts';
import { readSampleText } from '../../../authoring/samples/read.ts';
import { withReadings } from '../../../authoring/samples/with-readings.ts';

const empty = load(project([], []));
const BARE: Variable = { name: 'x', role: 'input' };
const FIRST = '<r xmlns:a="urn:x" id="1"><a:l><a:n>1</a:n></a:l><p>2</p><z/></r>';
const SECOND = '<r xmlns:b="urn:x"><b:l/><b:l/><p unit="kg">3</p><q/><z/></r>';

/** As the dialog does it: stored samples are JSON, and each text is read by itself. */
async function withTexts(variable: Variable, ...texts: string[]): Promise<Variable> {
  const type = typeOfVariable(empty, variable);
  const all = [...(variable.samples ?? []), ...texts];
  return withReadings(empty, variable, await Promise.all(all.map((text) => readSampleText(text, { type }))));
}

it.each([
  ['at once', () => withTexts(BARE, FIRST, SECOND)],
  ['one after the other', async () => withTexts(await withTexts(BARE, FIRST), SECOND)],
])('infers one type from XML samples that come %s', async (_, sampled) => {
  const schema = loose(toSchema(typeOfVariable(empty, await sampled()))) as { properties: object };
  expect(Object.keys(schema.properties)).toEqual(['@id', 'a:l', 'p', 'q', 'z']);
  expect(schema).toMatchObject({
    xml: { name: 'r' },
    required: ['a:l', 'p', 'z'],
    properties: {
      'a:l': {
        type: 'array',
        xml: { namespace: 'urn:x' },
        items: { properties: { 'a:n': { xml: { namespace: 'urn:x' } } } },
      },
      p: { properties: { '@unit': { type: 'string' }, '#text': { type: 'string' } } },
    },
  });
});

it('follows a sample that takes the place of another', async () => {
  const replaced = withReadings(empty, await withTexts(BARE, FIRST), [
    await readSampleText('<other><p>1</p></other>'),
  ]);
  expect(loose(toSchema(typeOfVariable(empty, replaced)))).toEqual({
    type: 'object',
    properties: { p: { type: 'string' } },
    required: ['p'],
    xml: { name: 'other' },
  });
});
