import { expect, it } from 'vitest';
import { Progress } from './progress.ts';

it('redraws one line, and no more often than can be read', () => {
  const written: string[] = [];
  const progress = new Progress({ write: (text) => written.push(text.replace('\r\x1b[K', '')) }, 200);
  Object.assign(progress, { records: 1234, rejected: 2, bytes: 50 });
  const later = Date.now() + 1000;
  progress.draw(later);
  progress.draw(later + 1);
  progress.clear();
  progress.clear();
  expect(written).toEqual(['1,234 records, 2 rejected, 25%', '']);
});
