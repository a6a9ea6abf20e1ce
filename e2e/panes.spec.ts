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
  await expect.poll(() => widthOf('Inspector')).toBe(312);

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
});
