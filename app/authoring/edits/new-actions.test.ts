import { describe, expect, it } from 'vitest';
import { parseProject } from '../../engine/file/file.ts';
import { analyse } from '../../engine/flow/analysis.ts';
import type { SwitchAction } from '../../engine/project/model.ts';
import { actionForKey, callTo, newAction, offerCases } from './new-actions.ts';

const shape = (title: string, key: string): object => ({
  title,
  type: 'object',
  properties: { [key]: { type: 'number' } },
  required: [key],
});

const ORDER = {
  lines: [{ sku: 'a', parts: [{ id: 1 }] }],
  categories: [],
  addresses: [],
  data: [],
  sizes: [],
};

function analysed(...actions: object[]) {
  const variables = [
    { name: 'shape', role: 'input', type: { oneOf: [shape('Circle', 'radius'), shape('Square', 'side')] } },
    { name: 'size', role: 'input', type: { type: 'string', enum: ['S', 'M'], default: 'S' } },
    { name: 'order', samples: [JSON.stringify(ORDER)] },
    { name: 'result', role: 'output', samples: ['{"name":"a","tags":["b"]}'] },
  ];
  const flows = [{ name: 'main', variables, actions }];
  return analyse(parseProject(JSON.stringify({ format: 1, name: 'Test', flows })));
}

const FIRST = '/flows/0/actions/0';

describe('an action for a key', () => {
  const analysis = analysed({ kind: 'forEach', item: 'line', in: 'order.lines', do: [] });
  const outside = (key: string) => actionForKey(analysis, FIRST, key);
  const inside = (key: string) => actionForKey(analysis, `${FIRST}/do/0`, key);

  it('writes to a key of the output, and reads any other', () => {
    expect(outside('result.tags')).toEqual({ kind: 'assign', target: 'result.tags', value: '' });
    expect(outside('size')).toEqual({ kind: 'assign', target: '', value: 'size' });
  });

  it.each([
    ['order.lines', 'line'],
    ['order.categories', 'category'],
    ['order.addresses', 'address'],
    ['order.data', 'item'],
    ['order.sizes', 'size2'],
  ])('loops over %s with the name %s', (list, item) => {
    expect(outside(list)).toEqual({ kind: 'forEach', item, in: list, do: [] });
  });

  it('reads a key inside a list through the loop that it is dropped in, or makes that loop', () => {
    const sku = 'order.lines.map(item => item.sku)';
    expect(inside(sku)).toMatchObject({ kind: 'assign', value: 'line.sku' });
    expect(outside(sku)).toMatchObject({ kind: 'forEach', in: 'order.lines' });
    const part = 'order.lines.flatMap(item => item.parts ?? []).map(item => item.id)';
    expect(inside(part)).toMatchObject({ kind: 'forEach', item: 'part', in: 'line.parts' });
  });
});

it('gives a loop inside a loop a name of its own', () => {
  const scope = analysed({ kind: 'forEach', item: 'item', in: 'result.tags', do: [] }).scopeAt(
    `${FIRST}/do/0`,
  );
  expect(newAction('forEach', scope)).toMatchObject({ item: 'item2' });
});

it('gives a call a blank for each input that has no default', () => {
  const { project } = analysed();
  expect(callTo(project, project.flows[0]!, { kind: 'call', flow: '' }).inputs).toEqual(
    new Map([['shape', '']]),
  );
});

describe('the cases offered for a Switch', () => {
  function offerFor(value: string, ...existing: string[]) {
    const action: SwitchAction = { kind: 'switch', value, cases: existing.map((is) => ({ is, do: [] })) };
    return offerCases(action, analysed(action).sites.get(`${FIRST}/value`)!);
  }

  it('switches on the variant of a One of, in place of a blank case', () => {
    expect(offerFor('shape', '')?.completed).toMatchObject({
      value: 'shape.variant()',
      cases: [{ is: '"Circle"' }, { is: '"Square"' }],
    });
  });

  it('offers only what is lacking', () => {
    expect(offerFor('shape.variant()', '"Circle"')?.added).toEqual(['"Square"']);
    expect(offerFor('size', '"M"')?.added).toEqual(['"S"']);
    expect(offerFor('size', '"M"', '"S"')).toBeUndefined();
    expect(offerFor('result.name')).toBeUndefined();
  });
});
