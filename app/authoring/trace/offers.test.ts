import { expect, test } from 'vitest';
import { offersFor } from './offers.ts';
import { applyRemedy } from './remedies.ts';
import { reportRun } from './report.ts';
import { input, setupOf } from './testing/setups.ts';

const SAMPLED = input('data', { rows: [{ qty: 1, note: 'x' }] });
const STRICT = {
  name: 'data',
  role: 'input',
  type: {
    type: 'object',
    properties: { n: { type: 'integer', minimum: 0, maximum: 9 } },
    additionalProperties: false,
  },
};

const USING_ALL = [{ kind: 'log', value: 'data' }];

test.each([
  [
    SAMPLED,
    '{"rows":[{"qty":"2","note":"x"}]}',
    ['Convert input to the expected type', 'Add as sample', 'Make rows[].qty Json (any value)'],
  ],
  [SAMPLED, '{"rows":[{"qty":"many","note":"x"}]}', ['Add as sample', 'Make rows[].qty Json (any value)']],
  [SAMPLED, '{"rows":[{"qty":1}]}', ['Add as sample', 'Make rows[].note optional']],
  [
    SAMPLED,
    '{"rows":[{"qty":1,"note":null}]}',
    ['Accept null for any value', 'Add as sample', 'Let rows[].note be null'],
  ],
  [STRICT, '{"n":2.5}', ['Make n a Numerical', 'Make n Json (any value)']],
  [STRICT, '{"n":10}', ['Remove the maximum of n']],
  [STRICT, '{"n":1,"m":1}', ['Accept extra keys in data']],
])('what is offered lets the input through (%#)', async (variable, data, titles) => {
  const setup = setupOf({ variables: [variable], actions: USING_ALL }, { data });
  const offers = offersFor(setup);
  expect(offers.map(({ title }) => title)).toEqual(titles);
  for (const { remedy } of offers) {
    const { ending } = await reportRun({ ...setup, project: applyRemedy(setup.project, remedy) });
    expect(ending.kind).toBe('finished');
  }
});

test('to ignore unused keys comes first, where only such a key does not fit', async () => {
  const flow = { variables: [SAMPLED], actions: [{ kind: 'log', value: 'data.rows.sum(row => row.qty)' }] };
  const setup = setupOf(flow, { data: '{"rows":[{"qty":1,"note":5}]}' });
  const [first] = offersFor(setup);
  expect(first).toMatchObject({ title: 'Ignore keys that the flow does not use', mendsAll: true });
  const project = applyRemedy(setup.project, first!.remedy);
  expect((await reportRun({ ...setup, project })).ending.kind).toBe('finished');

  const offers = offersFor({ ...setup, project, inputs: new Map([['data', '{"rows":[{"note":5}]}']]) });
  expect(offers.find(({ title }) => title === 'Make rows[].qty optional')?.mendsAll).toBe(true);
});

test('an offer that mends only some faults says which', () => {
  const offers = offersFor(setupOf({ variables: [STRICT], actions: USING_ALL }, { data: '{"n":10,"m":1}' }));
  expect(offers.map(({ mends, mendsAll }) => [mends, mendsAll])).toEqual([
    [['/n'], false],
    [['/m'], false],
  ]);
});

test('an option that the flow overrides is changed on the flow', () => {
  const flow = { variables: [input('data', 1)], options: { allowImplicitConversion: false } };
  const setup = setupOf(flow, { data: '"1"' });
  const project = applyRemedy(setup.project, offersFor(setup)[0]!.remedy);
  expect([project.options, project.flows[0]?.options]).toEqual([
    undefined,
    { allowImplicitConversion: true },
  ]);
});
