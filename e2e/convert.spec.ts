import { strToU8, zipSync } from 'fflate';
import { open } from 'node:fs/promises';
import {
  assign,
  guid,
  input,
  integer,
  list,
  object,
  output,
  project,
  response,
  string,
} from '../app/engine/testing/projects.ts';
import {
  addFiles,
  bytesFrom,
  cellsOf,
  chooseFiles,
  contacts,
  CONTACTS,
  conversion,
  downloadAll,
  dropFiles,
  openConvert,
  saveButton,
  serialOf,
  textOf,
  THREE_BAD,
} from './support/convert.ts';
import {
  choose,
  chooseFile,
  downloadFrom,
  downloadProject,
  expect,
  expectAccessible,
  goToWelcome,
  openProject,
  region,
} from './support/index.ts';
import { test } from './support/local-server.ts';
import { projectName } from './support/projects.ts';
import { countSteps } from './support/steps.ts';
import { sampleDialog } from './support/variables.ts';

const HEADER = ['name', 'born', 'double'];

test('three files, one with three bad rows, become Excel in five steps', async ({ page }) => {
  await openProject(page, CONTACTS);
  const steps = await countSteps(page);
  await openConvert(page);
  await dropFiles(page.getByText('Drop files for'), {
    'march.csv': contacts('Ada;10.12.1985;1,25', 'Bo;11.12.1985;'),
    'april.csv': THREE_BAD,
    'may.json': '[{"Name": "=Hal", "Born": "2001-01-12", "Sales": 4500}]',
  });
  await choose(page.getByRole('combobox', { name: 'Save results as' }), 'Excel');
  await expect(page.getByText('Leaves out 3 rows')).toBeVisible();
  const zip = await downloadAll(page);
  await steps.expectAtMost(5);

  expect(Object.keys(zip)).toEqual([
    'march-result.xlsx',
    'april-result.xlsx',
    'april-bad-rows.csv',
    'may-result.xlsx',
  ]);
  expect(cellsOf(zip['march-result.xlsx'])).toEqual([
    HEADER,
    ['Ada', serialOf('1985-12-10'), 2.5],
    ['Bo', serialOf('1985-12-11'), 0],
  ]);
  expect(cellsOf(zip['april-result.xlsx'])).toEqual([
    HEADER,
    ['Cy', serialOf('1990-03-01'), 6],
    ['Gus', serialOf('1990-03-04'), 1],
  ]);
  expect(cellsOf(zip['may-result.xlsx'])).toEqual([HEADER, ['=Hal', serialOf('2001-01-12'), 9000]]);
  expect(textOf(zip['april-bad-rows.csv'])).toMatch(
    /^Name;Born;Sales;Row;Reason.*\nDi;31\.02\.1980;4;3;Born: .*\nEd;.*\n.*Flo/,
  );

  const april = conversion(page, 'april.csv');
  await expect(april).toContainText('2 of 5 rows → 2 rows · 3 set aside');
  await expect(april.getByRole('row', { name: 'Row 3' })).toContainText(
    /31\.02\.1980\s*February 1980 has no day 31/,
  );
  await expect(april.getByRole('row', { name: 'Row 4' })).toContainText(
    /Sales\s*k\.A\.\s*This is not a number/,
  );
  await expect(region(page, 'Result').getByRole('row', { name: 'Ada' })).toHaveText(/1985-12-10\s*2\.5/);
  await expectAccessible(page);
});

test('bad rows are corrected in place or accepted by the flow, and no outdated result can be taken', async ({
  page,
}) => {
  await openProject(page, CONTACTS);
  await openConvert(page);
  await addFiles(page, { 'april.csv': THREE_BAD });
  const april = conversion(page, 'april.csv');
  const download = page.getByRole('button', { name: 'Download', exact: true });
  await choose(page.getByRole('combobox', { name: 'Rows that do not fit' }), 'Stop the file');
  await expect(april).toContainText('No result: 3 rows do not fit');
  await expect(download).toBeDisabled();

  await april.getByRole('button', { name: 'Edit row 3' }).click();
  await april.getByRole('textbox', { name: 'Born' }).fill('28.02.1980');
  await page.keyboard.press('Enter');
  await april.getByRole('button', { name: 'Edit row 5' }).click();
  await april.getByRole('textbox', { name: 'The whole row' }).fill('Flo;03.03.1990;1,5');
  await expectAccessible(page);
  await april.getByRole('button', { name: 'Keep the correction' }).click();
  await april.getByRole('button', { name: 'Convert again with 2 corrections' }).click();
  await expect(april).toContainText('No result: 1 row does not fit');
  await april.getByRole('button', { name: 'Treat k.A. as empty' }).click();
  expect((await downloadFrom(download)).text.trim().split(/\r?\n/)).toEqual([
    'name,born,double',
    'Cy,1990-03-01,6',
    'Di,1980-02-28,8',
    'Ed,1990-03-02,0',
    'Flo,1990-03-03,3',
    'Gus,1990-03-04,1',
  ]);

  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(april).toContainText('The flow has changed');
  await expect(download).toBeDisabled();
  await expect(saveButton(page, 'april.csv')).toHaveCount(0);
  await expect(region(page, 'Result')).toHaveCount(0);
});

test('a file past the limit is refused at once, a run can be cancelled, and the others go on', async ({
  page,
}, info) => {
  const slow = project(
    [input('x', list(integer)), output(integer)],
    [assign('out', 'x.filter(a => x.any(b => x.any(c => a + b + c < 0))).count()')],
  );
  const paths = ['huge', 'slow', 'quick'].map((name) => info.outputPath(`${name}.json`));
  const texts = ['', JSON.stringify(Array.from({ length: 9000 }, (_, index) => index)), '[-1, 5]'];
  for (const [index, path] of paths.entries()) {
    const file = await open(path, 'w');
    await (index === 0 ? file.truncate(257 * 1024 * 1024) : file.writeFile(texts[index]!));
    await file.close();
  }
  await openProject(page, slow);
  await openConvert(page);
  await page.locator('input[type=file]').setInputFiles(paths);
  await expect(conversion(page, 'huge.json')).toContainText('larger than 256 MB');
  await expect(conversion(page, 'slow.json')).toContainText('Running the flow');
  await conversion(page, 'slow.json').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Leaves out 2 files')).toBeVisible();
  const zip = await downloadAll(page);
  expect(Object.entries(zip).map(([name, bytes]) => [name, textOf(bytes).trim()])).toEqual([
    ['quick-result.json', '1'],
  ]);
});

test('a flow made from one webhook takes its whole family, and an older project is offered the same', async ({
  page,
}) => {
  const variations = [
    { assignee: null },
    { assignee: undefined, labels: undefined },
    { milestone: 'none' },
    { labels: [{ name: null }], locked: 'yes' },
  ];
  const event = (number: number, change = {}) => ({
    action: 'opened',
    issue: {
      number,
      title: `Issue ${number}`,
      assignee: { login: 'a' },
      labels: [{ name: 'bug' }],
      milestone: { id: 1 },
      locked: false,
      ...change,
    },
  });
  const family = Array.from({ length: 27 }, (_, index) =>
    event(index + 2, variations[index % variations.length]),
  );
  const files = Object.fromEntries(
    family.map((each) => [`event${each.issue.number}.json`, JSON.stringify(each)]),
  );
  const expectFamily = async () => {
    const zip = await downloadAll(page);
    expect(Object.values(zip).map((bytes) => JSON.parse(textOf(bytes)))).toEqual(
      family.map(({ issue }) => ({ title: issue.title })),
    );
  };

  await goToWelcome(page);
  await dropFiles(page.getByRole('main'), { 'Issue events.json': JSON.stringify(event(1)) });
  await expect(sampleDialog(page).getByRole('treeitem', { name: 'milestone' })).toBeVisible();
  await sampleDialog(page).getByRole('button', { name: 'Save', exact: true }).click();
  await expect(projectName(page)).toHaveText('Issue events');
  const made = JSON.parse((await downloadProject(page)).text);
  made.flows[0].variables[1].type = object({ title: string });
  made.flows[0].actions = [assign('result', { fields: { title: 'source.issue.title' } })];

  await openProject(page, made);
  await dropFiles(region(page, 'Actions'), files);
  await page.getByRole('dialog').getByRole('button', { name: 'Convert' }).click();
  await expectFamily();

  await openProject(page, { ...made, options: undefined });
  await openConvert(page);
  await addFiles(page, files);
  await expect(conversion(page, 'event28.json')).toContainText('No result');
  await conversion(page, 'event2.json')
    .getByRole('button', { name: 'Ignore keys that the flow does not use' })
    .click();
  await expectFamily();
});

test('a flow really calls an API that refuses pages, with a secret, a further file and new GUIDs', async ({
  page,
  typeloomEdit,
  mockApi,
}) => {
  const calls: string[] = [];
  const host = await mockApi(({ url, headers }, reply) => {
    calls.push(`${url} ${headers.authorization}`);
    reply.setHeader('content-type', 'application/json').end('{"rate": 7}');
  });
  const source = project(
    [
      input('order', object({ currency: string })),
      input('names', list(object({ code: string, name: string }))),
      { ...input('token', string), in: 'env' },
      { name: 'reply', type: response },
      output(object({ id: guid, name: string, rate: {} })),
    ],
    [
      {
        kind: 'request',
        method: 'GET',
        url: `"http://${host}/" + order.currency`,
        headers: { authorization: 'token' },
        target: 'reply',
        sampleReply: '{"body": {"rate": 1}}',
      },
      assign('out', {
        fields: {
          id: 'GUID.newGUID()',
          name: 'names.find(row => row.code == order.currency).orFail().name',
          rate: 'reply.body["rate"]',
        },
      }),
    ],
    { hosts: [host] },
  );
  const editor = await typeloomEdit();
  await chooseFile(
    page.getByRole('button', { name: 'Open a file' }),
    'p.typeloom.json',
    JSON.stringify(source),
  );
  await openConvert(page);
  await addFiles(page, { 'order.json': '{"currency": "SEK"}' });
  await expect(conversion(page, 'order.json')).toContainText('Waiting for names and token');
  await chooseFiles(page.getByRole('group', { name: 'names' }).getByRole('button'), {
    'names.csv': 'code,name\nSEK,Krona\n',
  });
  await page.getByLabel('token').fill('hush');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Allow and send' }).click();

  const result = JSON.parse((await downloadFrom(saveButton(page, 'order.json'))).text);
  expect(result).toEqual({
    id: expect.stringMatching(/^(?!0{8})[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab]/),
    name: 'Krona',
    rate: 7,
  });
  await choose(page.getByRole('combobox', { name: 'Save results as' }), 'XML');
  expect((await downloadFrom(saveButton(page, 'order.json'))).text).toContain(`<id>${result.id}</id>`);
  expect(calls).toEqual(['/SEK hush']);
  expect(
    editor.log() + (await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))),
  ).not.toContain('hush');
});

test('a workbook and pasted cells go through to workbooks', async ({ page }) => {
  const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
  const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const relations = (...targets: [string, string][]) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATION}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const text = (cell: string) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const day = (iso: string) => `<c s="1"><v>${serialOf(iso)}</v></c>`;
  const rows = [
    ['Name', 'Born', 'Sales'].map(text).join(''),
    `${text('Åsa')}${day('1985-12-10')}<c><v>0.1</v></c>`,
    `${text('Bo')}${day('1999-01-02')}${text('lots')}`,
  ];
  const parts = {
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets><sheet name="People" sheetId="1" r:id="r0"/></sheets></workbook>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${MAIN}"><sheetData>${rows.map((row, index) => `<row r="${index + 1}">${row}</row>`).join('')}</sheetData></worksheet>`,
  };
  await openProject(page, CONTACTS);
  await openConvert(page);
  await choose(page.getByRole('combobox', { name: 'Save results as' }), 'Excel');
  await addFiles(page, {
    'june.xlsx': zipSync(
      Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    ),
  });
  const june = conversion(page, 'june.xlsx');
  await june.getByRole('button', { name: 'Edit row 3' }).click();
  await june.getByRole('textbox', { name: 'Sales' }).fill('20');
  await june.getByRole('button', { name: 'Keep the correction' }).click();
  await expect(saveButton(page, 'june.xlsx')).toHaveCount(0);
  await june.getByRole('button', { name: 'Convert again' }).click();
  expect(cellsOf(await bytesFrom(saveButton(page, 'june.xlsx')))).toEqual([
    HEADER,
    ['Åsa', serialOf('1985-12-10'), 0.2],
    ['Bo', serialOf('1999-01-02'), 40],
  ]);

  await page.getByRole('button', { name: 'Paste' }).click();
  await page
    .getByRole('textbox', { name: 'Text to convert' })
    .fill('Name\tBorn\tSales\nZoë\t05.06.2000\t1,5\n');
  await page.getByRole('dialog').getByRole('button', { name: 'Convert' }).click();
  expect(cellsOf(await bytesFrom(saveButton(page, 'Pasted')))).toEqual([
    HEADER,
    ['Zoë', serialOf('2000-06-05'), 3],
  ]);
});
