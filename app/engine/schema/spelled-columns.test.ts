import { expect, test } from 'vitest';
import { jsonText } from '../json/json-write.ts';
import { inferType } from '../types/infer.ts';
import { DATE, listOf, NUMBER, objectOf } from '../types/model.ts';
import { hintsFor, withColumnsRead } from './hints.ts';

const tableOf = (cells: string[]) => cells.map((cell) => new Map([['cell', cell]]));

function hinted(cells: string[]): string | undefined {
  const table = tableOf(cells);
  const [hint] = hintsFor(inferType([table]), [table]);
  return hint && `${hint.type.kind} ${jsonText(cells.map((cell) => hint.rewrite?.(cell) ?? null))}`;
}

test.each([
  [['4,50', '1.059', '2', ''], 'number [4.5,1059,2,null]'],
  [['1,059', '2.5'], 'number [1059,2.5]'],
  [['03.11.2026', '14.11.2026'], 'date ["2026-11-03","2026-11-14"]'],
  [['3/31/2026 2:30 PM'], 'dateTime ["2026-03-31T14:30"]'],
  [['1,059'], undefined],
  [['4,50', '4.50'], undefined],
  [['0042', '4,50'], undefined],
  [['03.11.2026'], undefined],
])('the column %j is offered %s', (cells, expected) => {
  expect(hinted(cells)).toBe(expected);
});

test('a column whose points could mark thousands says how it is read', () => {
  const table = tableOf(['1.000', '12']);
  expect(hintsFor(inferType([table]), [table])[0]?.reason).toContain('1.000 is taken as a decimal point');
});

test('a column that has a type is read only as that type', () => {
  const table = tableOf(['4,50', '1.059']);
  expect(jsonText(withColumnsRead(listOf(objectOf([['cell', NUMBER]])), table))).toBe(
    '[{"cell":4.5},{"cell":1059}]',
  );
  expect(withColumnsRead(listOf(objectOf([['cell', DATE]])), table)).toBe(table);
});
