import { assign, guid, object, output, project, string } from '../app/engine/testing/projects.ts';
import { contacts, CONTACTS, conversion, THREE_BAD } from './support/convert.ts';
import { chooseFile, expect, openProject, region, test } from './support/index.ts';
import { downloadOutput, previewPane } from './support/preview.ts';

test('the preview offers nothing to take after a refused file, or where it used a stand-in', async ({
  page,
}) => {
  const taking = region(page, 'Preview').getByRole('button', { name: /^(Download|Copy as JSON)/ });
  await openProject(page, CONTACTS);
  await region(page, 'Preview').getByRole('button', { name: 'Try other input' }).click();
  const tryFile = (text: string) =>
    chooseFile(page.getByRole('button', { name: 'Try a file' }), 'tried.csv', text);
  await tryFile(contacts('Ada;01.02.1985;1,250'));
  await expect(previewPane(page, 'Output')).toContainText('Ada');
  expect(JSON.parse(await downloadOutput(page))).toEqual([{ name: 'Ada', born: '1985-02-01', double: 2.5 }]);
  await tryFile(THREE_BAD);
  await expect(previewPane(page, 'Faults of the input')).toContainText('tried.csv cannot be read');
  await expect(taking).toHaveCount(0);
  await page.getByRole('button', { name: 'Open it in Convert' }).click();
  await expect(conversion(page, 'tried.csv')).toContainText('3 set aside');

  for (const [id, shown] of [
    ['GUID.newGUID()', '00000000-0000'],
    ['nothing', 'unfinished'],
  ] as const) {
    await openProject(page, project([output(object({ id: guid }))], [assign('out', { fields: { id } })]));
    await expect(previewPane(page, 'Output')).toContainText(shown);
    await expect(previewPane(page, 'Output').getByRole('button', { name: 'Convert' })).toBeVisible();
    await expect(taking).toHaveCount(0);
  }
  await openProject(
    page,
    project([output(string)], [assign('out', '"half"'), { kind: 'fail', message: '"No"' }]),
  );
  await expect(previewPane(page, 'Output')).toContainText('half');
  await expect(taking.and(page.locator(':disabled'))).toHaveCount(2);
});
