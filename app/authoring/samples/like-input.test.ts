import { describe, expect, it } from 'vitest';
import { jsonText } from '../../engine/json/index.ts';
import { compileProject, runJson } from '../../engine/run/index.ts';
import { inferType } from '../../engine/types/index.ts';
import { exact } from '../../engine/types/testing/schemas.ts';
import { starterProject } from '../edits/index.ts';
import { rowSourcesOf, withOutputLikeInput } from './like-input.ts';

async function outputFor(sample: unknown, rowsFrom?: string[]) {
  const text = jsonText(exact(sample));
  const { project } = withOutputLikeInput(starterProject('Test', [text]), '/flows/0', {
    rowsFrom,
    file: {},
  })!;
  return JSON.parse((await runJson(compileProject(project).flows[0]!, new Map([['source', text]])))!);
}

const ORDERS = [
  { id: 1, 'odd key': null, to: { city: 'Bern' }, tags: ['a'], lines: [{ sku: 'A', size: { w: 2 } }] },
  { id: 2, 'odd key': 'x', tags: [], lines: null },
];

describe('an output like the input', () => {
  it.each([[ORDERS], [{ page: { rows: ORDERS } }], [[1, 2]], ['text'], [{}]])('copies %j', async (sample) => {
    expect(await outputFor(sample)).toEqual(sample);
  });

  it('has dotted columns that are empty where an object is absent, and keeps the one list for its rows', async () => {
    expect(await outputFor({ page: { rows: ORDERS } }, ['page', 'rows'])).toEqual([
      { id: 1, 'odd key': null, 'to.city': 'Bern', tags: ['a'], lines: [{ sku: 'A', 'size.w': 2 }] },
      { id: 2, 'odd key': 'x', 'to.city': null, tags: [], lines: [] },
    ]);
  });

  it('loses neither of two keys that flatten to one name', async () => {
    expect(await outputFor({ 'a.b': 1, a: { b: 2 } }, [])).toEqual({ 'a.b': 1, 'a.b 2': 2 });
  });

  it.each([
    [ORDERS, [[]]],
    [{ total: 2, rows: ORDERS }, [[], ['rows']]],
    [{ rows: ORDERS }, [['rows'], []]],
    [{ a: ORDERS, b: ORDERS }, [['a'], ['b'], []]],
    [[1], []],
  ])('offers the likeliest rows first: %#', (sample, sources) => {
    expect(rowSourcesOf(inferType([exact(sample)]))).toEqual(sources);
  });
});
