import { openConvert, saveButton } from './support/convert.ts';
import { downloadFrom, expect, expectAccessible, region } from './support/index.ts';
import { test } from './support/local-server.ts';
import { countSteps } from './support/steps.ts';
import { field, gapIn } from './support/values.ts';

const PLANTS = Array.from({ length: 230 }, (_, index) => ({
  id: 1000 + index,
  name: `Plant ${index}`,
  ...(index > 99 && { rare: true }),
}));

test('all pages of an API become one list, really fetched, in twenty steps', async ({
  page,
  typeloomEdit,
  mockApi,
}) => {
  let isBusy = true;
  const host = await mockApi(({ url }, reply) => {
    const start = Number(new URL(url!, 'http://api').searchParams.get('cursor'));
    if (start === 100 && isBusy)
      return void reply.writeHead(429, { 'retry-after': '0' }).end(() => (isBusy = false));
    const more = start + 50 < PLANTS.length;
    reply.end(
      JSON.stringify({
        plants: PLANTS.slice(start, start + 50),
        meta: { next_cursor: more ? String(start + 50) : null },
      }),
    );
  });
  await typeloomEdit();
  const steps = await countSteps(page);
  const inspector = region(page, 'Inspector');
  const press = (name: string | RegExp) => page.getByRole('button', { name }).first().click();

  await press('Blank project');
  await press('HTTP request');
  await expect(region(page, 'Preview')).toContainText('Next, give the request a sample reply');
  await expect(page.getByText('The run failed')).toBeHidden();
  await gapIn(field(page, 'URL')).click();
  await page.keyboard.type(`http://${host}/plants`);
  await page.getByRole('option').first().click();
  await press(`Allow ${host}`);
  await inspector.getByRole('button', { name: 'Send', exact: true }).click();
  await press('Allow and send');
  await press('Keep as the sample reply');
  await press('Get all pages');
  const dialog = page.getByRole('dialog', { name: 'Get all pages' });
  await expect(dialog.getByRole('radio', { name: 'Cursor' })).toBeChecked();
  await expectAccessible(page);
  await press('Build the loop');
  await expect(region(page, 'Preview')).toContainText('The sample replies ran out');

  await openConvert(page);
  await press('Run it now');

  const { text } = await downloadFrom(saveButton(page, 'Untitled'));
  expect(JSON.parse(text)).toEqual(PLANTS);
  await steps.expectAtMost(20);
});
