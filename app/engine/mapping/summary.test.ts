import { expect, test } from 'vitest';
import { summaryOf } from './summary.ts';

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
