// Jobs that search one list for each item of another. Done plainly, each would take quadratic time.
import { Random, times } from '../support/random.ts';
import { list, object, STRING, type Workload } from './workload.ts';

export type Search = Pick<Workload, 'name' | 'count' | 'data' | 'typeloom'>;

interface Codes {
  left: string[];
  right: string[];
}

const distinct = (codes: string[]): string[] => [...new Set(codes)];

function search(name: string, work: Partial<Search['typeloom']>, byHand: (codes: Codes) => string[]): Search {
  return {
    name,
    count: 100_000,
    data(count) {
      const random = new Random();
      const drawn = (): string[] => times(count, () => `A${random.below(count)}`);
      const codes = { left: drawn(), right: drawn() };
      return { input: JSON.stringify(codes), expected: JSON.stringify(byHand(codes)) };
    },
    typeloom: {
      from: object({ left: list(STRING), right: list(STRING) }),
      to: list(STRING),
      value: '[]',
      ...work,
    },
  };
}

function leftWhere({ left, right }: Codes, isInRight: boolean): string[] {
  const known = new Set(right);
  return left.filter((code) => known.has(code) === isInRight);
}

const ADD_IF_NEW = {
  kind: 'if',
  condition: '!result.contains(code)',
  then: [{ kind: 'addItem', list: 'result', item: 'code' }],
};

export const SEARCHES = [
  search(
    'contains',
    { after: [{ kind: 'forEach', item: 'code', in: 'data.left', do: [ADD_IF_NEW] }] },
    ({ left }) => distinct(left),
  ),
  search('except', { value: 'data.left.except(data.right)' }, (codes) => leftWhere(codes, false)),
  search('intersect', { value: 'data.left.intersect(data.right)' }, (codes) => leftWhere(codes, true)),
];
