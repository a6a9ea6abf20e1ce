import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { outputFor, suggestFrom } from './testing/learn.ts';
import { randomMapping, randomShop, randomSource } from './testing/random-mappings.ts';

const MAPPINGS = 100;

it('gets as many random mappings right on an unseen input as the manual says', async () => {
  let right = 0;
  for (let seed = 1; seed <= MAPPINGS; seed++) {
    const random = randomSource(seed);
    const [map, shown, unseen] = [randomMapping(random), randomShop(random), randomShop(random)];
    const output = await outputFor(await suggestFrom([shown, map(shown)]), unseen).catch(() => undefined);
    if (isDeepStrictEqual(output, map(unseen))) right++;
  }
  const manual = readFileSync(new URL('../../../docs/by-example.md', import.meta.url), 'utf8');
  expect(manual.match(/\*\*(\d+) of 100\*\*/)[1]).toBe(String(right));
}, 180_000);
