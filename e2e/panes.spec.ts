import { expect, expectAccessible, openBlankProject, region, test } from './support/index.ts';
import { expectSaved, renameProject } from './support/projects.ts';

test('panes resize by mouse and by keyboard, within limits, and keep their size', async ({ page }) => {
  await openBlankProject(page);
  const line = (name: string) => page.getByRole('separator', { name: `Resize the ${name}` });
  const widthOf = async (name: string) => Math.round((await region(page, name).boundingBox())!.width);
  async function dragLine(name: string, x: number, y: number) {
    await line(name).hover();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.up();
  }

  await dragLine('variables panel', 400, 300);
  await expect.poll(() => widthOf('Variables')).toBe(400);
  await dragLine('inspector', 1270, 300);
  await expect.poll(() => widthOf('Inspector')).toBe(280);
  await line('inspector').press('ArrowLeft');
  await expect.poll(() => widthOf('Inspector')).toBe(344);

  await dragLine('bottom panel', 600, 710);
  await expect(region(page, 'Preview')).toBeHidden();
  await line('bottom panel').press('ArrowUp');
  await expect(region(page, 'Preview')).toBeVisible();
  await expectAccessible(page);

  await renameProject(page, 'Kept');
  await expectSaved(page);
  await page.reload();
  await expect.poll(() => widthOf('Variables')).toBe(400);
  await line('variables panel').dblclick();
  await expect.poll(() => widthOf('Variables')).toBe(294);
  await page.reload();
  await expect.poll(() => widthOf('Variables')).toBe(294);
});

test('stored sizes apply, and the bottom panel unfolds to its size', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem('typeloom.preference.size of the variables panel', '30');
    localStorage.setItem('typeloom.preference.size of the inspector', '35');
    localStorage.setItem('typeloom.preference.size of the bottom panel', '50');
  });
  await openBlankProject(page);
  const line = page.getByRole('separator', { name: 'Resize the bottom panel' });
  const lineTop = async () => Math.round((await line.boundingBox())!.y);
  expect((await region(page, 'Variables').boundingBox())!.width).toBeCloseTo(0.3 * 1280, -1);
  expect((await region(page, 'Inspector').boundingBox())!.width).toBeCloseTo(0.35 * 1280, -1);
  const open = await lineTop();
  expect(open).toBeCloseTo(((await region(page, 'Inspector').boundingBox())!.y + 720) / 2, -1);

  await line.press('Enter');
  await expect(region(page, 'Preview')).toBeHidden();
  for (const height of [1000, 500, 720]) {
    await page.setViewportSize({ width: 1280, height });
    await expect.poll(lineTop).toBe(height - 37);
  }
  await line.press('Enter');
  await expect.poll(lineTop).toBe(open);

  await line.hover();
  await page.mouse.down();
  await page.mouse.move(600, 715, { steps: 8 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Show this panel' }).click();
  await expect(region(page, 'Preview')).toBeVisible();
  await expect.poll(lineTop).toBe(open);
});
