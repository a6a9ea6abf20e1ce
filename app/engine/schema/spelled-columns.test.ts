import { expect, test } from 'vitest';
import { jsonText } from '../json/json-write.ts';
import { inferType } from '../types/infer.ts';
import { DATE, listOf, NUMBER, objectOf } from '../types/model.ts';
import { hintsFor, withColumnsRead } from './hints.ts';
import type { SampleForm } from './spelled-columns.ts';

const tableOf = (cells: string[]) => cells.map((cell) => new Map([['cell', cell]]));

function hinted(cells: string[], form?: SampleForm): string | undefined {
  const table = tableOf(cells);
  const [hint] = hintsFor(inferType([table]), [table], form);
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
  [['03.11.2026'], 'date ["2026-11-03"]'],
  [['03/11/2026'], undefined],
  [['(7.25)', '$3'], 'number [-7.25,3]'],
])('the column %j is offered %s', (cells, expected) => {
  expect(hinted(cells)).toBe(expected);
});

test.each([
  [['1.000'], { separator: ';', decimal: ',' }, 'number [1000]'],
  [['1.000'], { separator: ',' }, 'number [1]'],
  [['1.000'], { separator: ';' }, undefined],
  [['03/11/2026'], { dates: 'MM/dd/yyyy' }, 'date ["2026-03-11"]'],
  [['3. März 2026'], { locale: 'de' }, 'date ["2026-03-03"]'],
  [['4,50'], { format: 'xml' }, undefined],
] as const)('the column %j of a file in the form %j is offered %s', (cells, form, expected) => {
  expect(hinted([...cells], form)).toBe(expected);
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
