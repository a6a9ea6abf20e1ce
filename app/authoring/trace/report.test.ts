import { describe, expect, test } from 'vitest';
import { jsonText } from '../../engine/json/json-write.ts';
import { assign, forEach } from '../../engine/testing/projects.ts';
import { runProbes } from './probes.ts';
import { MAX_LOG_LINES } from './recorder.ts';
import { reportRun } from './report.ts';
import { input, ORDER, output, setupOf } from './testing/setups.ts';

const LOOP = '/flows/0/actions/1';

const totals = setupOf({
  variables: [ORDER, output('total', 0)],
  actions: [assign('total', '0'), forEach('line', 'order.lines', assign('total', 'total + line.qty'))],
});

describe('a whole run', () => {
  test('counts actions, and keeps the first value of an expression and the last of an action', async () => {
    const { ending, actions, values, output: written, stepCount } = await reportRun(totals);
    expect([ending.kind, written?.json, stepCount]).toEqual(['finished', 7, 7]);
    expect(actions.get(LOOP)).toMatchObject({ count: 1, steps: 3 });
    expect(actions.get(`${LOOP}/do/0`)).toMatchObject({ count: 3, text: '7' });
    expect(values.get(`${LOOP}/do/0/value`)).toMatchObject({ count: 3, text: '2' });
    expect(values.get(`${LOOP}/in`)).toMatchObject({ items: 3 });
  });

  test('has a record of the same size however long it is', async () => {
    const sizeFor = async (length: number) => {
      const body = forEach('b', 'list', { kind: 'log', value: 'b' });
      const flow = {
        variables: [input('list', Array(length).fill(1))],
        actions: [forEach('a', 'list', body)],
      };
      const report = await reportRun(setupOf(flow));
      expect(report.logCount).toBe(length * length);
      return [report.values.size, report.actions.size, report.logLines.length];
    };
    expect(await sizeFor(40)).toEqual([3, 3, MAX_LOG_LINES]);
    expect(await sizeFor(80)).toEqual([3, 3, MAX_LOG_LINES]);
  });

  test('keeps the output so far when an action fails, and names the action', async () => {
    const { ending, output: written } = await reportRun(
      setupOf({
        variables: [ORDER, output('shares', [1])],
        actions: [forEach('line', 'order.lines', { kind: 'addItem', list: 'shares', item: '10 / line.qty' })],
      }),
    );
    expect(ending).toMatchObject({ problems: [{ code: 'division-by-zero', at: '/flows/0/actions/0/do/0' }] });
    expect(written?.json).toEqual([5]);
  });

  test('gives what it can of an unfinished mapping, and says which keys are unfinished', async () => {
    const rows = {
      each: 'line',
      in: 'order.lines',
      to: { fields: { sku: 'line.sku', qty: 'line.nothing' } },
    };
    const { output: written, unfinished } = await reportRun(
      setupOf({ variables: [ORDER, output('rows', [{ sku: '', qty: 0 }])], actions: [assign('rows', rows)] }),
    );
    expect(jsonText(written!.json)).toContain('{"sku":"pen","qty":null}');
    expect(unfinished).toMatchObject([{ place: { variable: 'rows', steps: [null, 'qty'] } }]);
  });

  test('does not change the input that later runs are given', async () => {
    const setup = setupOf({
      variables: [{ name: 'data', role: 'input', type: { type: 'array' }, samples: ['[{"n":1}]'] }],
      actions: [{ kind: 'addItem', list: 'data', item: '2' }],
    });
    await reportRun(setup);
    expect(jsonText((await reportRun(setup)).variables)).toBe('{"data":[{"n":1},2]}');
  });

  test('answers a request with its sample reply, or says that it needs one', async () => {
    const withReply = (sampleReply?: string) =>
      setupOf({
        variables: [{ name: 'reply', type: { format: 'jxp-response' } }],
        actions: [
          { kind: 'request', method: 'GET', url: '"http://127.0.0.1/"', target: 'reply', sampleReply },
        ],
      });
    expect(jsonText((await reportRun(withReply('{"body":1}'))).variables)).toContain('"body":1');
    expect((await reportRun(withReply())).ending).toMatchObject({ problems: [{ code: 'request-failed' }] });
  });
});

describe('a step', () => {
  test('has its action, its pass, the names in scope and what it changed', async () => {
    const { step, variables } = await reportRun(totals, 7);
    expect(step).toEqual({
      number: 7,
      at: `${LOOP}/do/0`,
      passes: [{ at: LOOP, index: 2, total: 3 }],
      changes: [{ steps: ['total'], before: '2', after: '7' }],
    });
    expect([...variables.keys()]).toEqual(['total', 'line']);
    expect((await reportRun(totals, 0)).step).toEqual({ number: 0, passes: [], changes: [] });
  });

  test('is reached inside a Try, and inside a called flow', async () => {
    const call = { kind: 'call', flow: 'double', inputs: { n: '4' }, target: 'result' };
    const setup = setupOf([
      {
        variables: [output('result', 0)],
        actions: [{ kind: 'try', do: [call], catch: [assign('result', '0')] }],
      },
      { name: 'double', variables: [input('n', 0), output('twice', 0)], actions: [assign('twice', 'n * 2')] },
    ]);
    const { stepCount } = await reportRun(setup);
    const inside = await reportRun(setup, stepCount - 1);
    expect(inside.step).toMatchObject({
      at: '/flows/1/actions/0',
      changes: [{ steps: ['twice'], after: '8' }],
    });
    expect((await reportRun(setup, stepCount)).step?.changes).toMatchObject([
      { steps: ['result'], after: '8' },
    ]);
  });
});

test('probes give a result or a reason, on the first pass or the one stepped to', async () => {
  const probes = ['line.sku.toUpper()', 'line.sku.toNumerical()'].map((text) => ({
    at: `${LOOP}/do/0/value`,
    text,
  }));
  expect(await runProbes(totals, probes)).toEqual([
    { text: '"PEN"' },
    { error: expect.stringContaining('pen') },
  ]);
  expect((await runProbes(totals, probes, 5))[0]).toEqual({ text: '"INK"' });
});

test('a probe at a place that holds nothing runs in the nearest scope around it, and only there', async () => {
  const probes = [
    { at: `${LOOP}/do/0/value/fields/new`, text: 'line.sku' },
    { at: `${LOOP}/label`, text: 'line.sku' },
    { at: `${LOOP}/do/1`, text: 'total' },
    { at: `${LOOP}/do/0/value`, text: '"\\u00000\\u0000".length()' },
  ];
  expect(await runProbes(totals, probes)).toEqual([
    { text: '"pen"' },
    undefined,
    { text: '2' },
    { text: '3' },
  ]);
});
