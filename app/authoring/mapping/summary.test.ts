import { expect, test } from 'vitest';
import { choiceSummaries, summaryOf } from './summary.ts';

test.each([
  ['order.customer.email', 'order.customer.email'],
  ['order.id.toString()', 'id › Convert to text'],
  ['a["first name"] + " " + (a.last ?? "")', 'first name + " " + (last or else "")'],
  ['order.lines.sum(line => line.qty * line.price)', 'lines › Sum qty × price'],
  ['GUID.newGUID()', 'New GUID'],
  ['order.id +', 'order.id +'],
])('%s reads as %s', (text, words) => {
  expect(
    summaryOf(text)
      .map((piece) => piece.text)
      .join(''),
  ).toBe(words);
});

test('choices keep what tells them apart', () => {
  const read = (...texts: string[]): string[] =>
    choiceSummaries(texts).map((pieces) => pieces.map(({ text }) => text).join(''));
  expect(read('a.id.toString()', 'b.id.toString()')).toEqual([
    'a.id › Convert to text',
    'b.id › Convert to text',
  ]);
  const alike = ['rows.map(a => b)', 'rows.map(b => b)'];
  expect(read(...alike)).toEqual(alike);
});
