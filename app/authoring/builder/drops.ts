import { descendantsOf, parseExpression, sliceRange } from '../../engine/expression/index.ts';
import type { Range } from '../../engine/json/index.ts';
import { gapsIn, readChain } from './read.ts';

const SINGLE_VALUES = ['key', 'text', 'number', 'boolean', 'null', 'creator'];

/** What a key dropped at an offset of the text replaces: the key or fixed value there, the first gap, or nothing. */
export function dropRange(text: string, offset: number): Range {
  const isSingleValue = (range: Range): boolean => {
    const { start, steps } = readChain({ text: sliceRange(text, range) });
    return steps.length === 0 && SINGLE_VALUES.includes(start.kind);
  };
  const ranges = descendantsOf(parseExpression(text).node).map(({ range }) => range);
  const under = ranges.find((range) => range[0] <= offset && offset <= range[1] && isSingleValue(range));
  return under ?? gapsIn(text)[0] ?? [offset, offset];
}
