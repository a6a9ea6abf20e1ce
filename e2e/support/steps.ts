import { type Page, test } from '@playwright/test';
import { expect } from './test.ts';

export interface StepCounter {
  /** Fails where the job has taken more steps than this, and notes in the report how many it took. */
  expectAtMost(limit: number): Promise<void>;
}

/**
 * Counts the user's steps from now on, as the page sees them, so that a test cannot leave one out. A step is a press
 * of the mouse (a click, a pick, or the start of a drag), a drop of files, or a choice in the file dialog. Typing and
 * pasting are none.
 */
export async function countSteps(page: Page): Promise<StepCounter> {
  let steps = 0;
  await page.exposeFunction('noteStep', () => void steps++);
  page.on('filechooser', () => steps++);
  const listen = (): void => {
    const note = (): unknown => (window as unknown as { noteStep(): void }).noteStep();
    for (const kind of ['pointerdown', 'drop']) window.addEventListener(kind, note, { capture: true });
  };
  await page.addInitScript(listen);
  await page.evaluate(listen);
  return {
    async expectAtMost(limit) {
      // The page's notes arrive in order, so all earlier ones are in once it has answered.
      await page.evaluate(() => undefined);
      test.info().annotations.push({ type: 'steps', description: `${steps} of at most ${limit}` });
      expect(steps).toBeGreaterThan(0);
      expect(steps, 'steps taken').toBeLessThanOrEqual(limit);
    },
  };
}
