// `npm run bench -- editor [URL]`: a large project, a large sample and large files in Convert, in Chromium.
import type { Locator, Page } from '@playwright/test';
import { selectAction } from '../../e2e/support/actions.ts';
import { contacts, CONTACTS, openConvert } from '../../e2e/support/convert.ts';
import { openBlankProject, openProject, region } from '../../e2e/support/index.ts';
import { openMapper, sourceRow, targetRow } from '../../e2e/support/mapper.ts';
import { field } from '../../e2e/support/values.ts';
import { sampleDialog } from '../../e2e/support/variables.ts';
import { markChange, markDragFrames, startEditor, traced } from '../support/browser.ts';
import { temporaryFile } from '../support/processes.ts';
import { atMost, megabytes, milliseconds, printTable } from '../support/report.ts';
import type { Timing } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { largeProject } from '../workloads/large-project.ts';
import { ORDERS } from '../workloads/orders.ts';

type Row = Record<string, string>;

const EDITS = 20;
const DRAG_STEPS = 12;
/** Lets the preview and the saving that follow an edit finish, as they do while a user thinks. */
const PAUSE_MS = 600;
const ORDERS_IN_10_MB = 46_000;
const CONTACTS_IN_100_MB = 1_200_000;
const BAD_ROW_INTERVAL = 10;
const CONVERT_SECONDS = 300;
const PROBLEM_COUNT = 'header button[aria-label*="error"], header button[aria-label="No problems"]';

function row(what: string, timings: Timing[], percentile: number, goal: number): Row {
  const of = (kind: keyof Timing): number =>
    timings.map((timing) => timing[kind]).sort((left, right) => left - right)[
      Math.ceil((timings.length * percentile) / 100) - 1
    ] ?? NaN;
  const [wall, cpu] = [of('wall'), of('cpu')];
  return {
    What: what,
    Time: milliseconds(wall),
    'CPU time': milliseconds(cpu),
    Goal: atMost(wall, goal, ' ms'),
  };
}

async function centreOf(locator: Locator): Promise<[x: number, y: number]> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator.toString()} is not shown.`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** Each drop makes a problem, and is undone. */
async function drops(page: Page, place: string, source: Locator, target: Locator): Promise<Row[]> {
  const [from, to] = [await centreOf(source), await centreOf(target)];
  const trace = await traced(page, async () => {
    for (let edit = 0; edit < EDITS; edit++) {
      await page.mouse.move(...from);
      await markDragFrames(page);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: DRAG_STEPS });
      await markChange(page, { event: 'pointerup', selector: PROBLEM_COUNT }, () => page.mouse.up());
      await page.waitForTimeout(PAUSE_MS);
      await page.locator('header button[aria-label="Undo"]').click();
      await page.waitForTimeout(PAUSE_MS);
    }
  });
  return [
    row(`${place}: a drop to its problem, 95th percentile`, trace.spans('asked', 'shown'), 95, 100),
    row(`${place}: longest drag frame`, trace.spans('frame', 'next frame'), 100, 50),
  ];
}

/** Each keystroke breaks a key's name or mends it. */
async function typing(page: Page): Promise<Row> {
  await selectAction(page, 'Set result.to1999');
  await field(page, 'Value').getByRole('radio', { name: 'Type' }).click();
  await field(page, 'Value').getByRole('textbox').press('ControlOrMeta+End');
  const trace = await traced(page, async () => {
    for (let edit = 0; edit < EDITS; edit++) {
      await page.waitForTimeout(PAUSE_MS);
      const press = (): Promise<void> => page.keyboard.press(edit % 2 === 0 ? 'x' : 'Backspace');
      await markChange(page, { event: 'keydown', selector: PROBLEM_COUNT }, press);
    }
  });
  return row(
    'Inspector: a keystroke to its problem, 95th percentile',
    trace.spans('asked', 'shown'),
    95,
    100,
  );
}

async function largeProjectRows(page: Page): Promise<Row[]> {
  await openProject(page, largeProject());
  await page.waitForTimeout(3 * PAUSE_MS);
  const entry = page.getByRole('toolbar', { name: 'Action palette' }).getByRole('button', { name: 'Assign' });
  const slot = page.getByRole('button', { name: 'Add an action before Set result.to1999' });
  const graph = await drops(page, 'Graph', entry, slot);
  const typed = await typing(page);
  await openMapper(page, 'Set result to');
  return [
    ...graph,
    typed,
    ...(await drops(page, 'Mapper', sourceRow(page, 'row.from9'), targetRow(page, 'result.to1'))),
  ];
}

async function sampleRows(page: Page, text: string, event: 'drop' | 'paste'): Promise<Row[]> {
  await openBlankProject(page);
  await region(page, 'Variables').getByRole('button', { name: 'Paste a sample' }).click();
  const input = sampleDialog(page).getByRole('textbox', { name: 'Sample text' });
  await input.focus();
  const send = await input.evaluateHandle(
    (element, [type, sample]) => {
      const data = new DataTransfer();
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      if (type === 'paste') data.setData('text/plain', sample);
      else data.items.add(new File([sample], 'orders.json'));
      return () =>
        element.dispatchEvent(type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init));
    },
    [event, text] as const,
  );
  const selector = '[role="dialog"] [role="treeitem"][aria-label="sku"]';
  const reading = await traced(page, async () => {
    await markChange(page, { event, selector }, () => send.evaluate((dispatch) => dispatch()));
    await page.waitForTimeout(PAUSE_MS);
  });
  const keepsWhole = event === 'paste';
  await page.getByLabel('Save only a short version').setChecked(!keepsWhole);
  const saving = await traced(page, async () => {
    await sampleDialog(page).getByRole('button', { name: 'Save', exact: true }).click();
    await sampleDialog(page).waitFor({ state: 'hidden' });
    await page.waitForTimeout(10 * PAUSE_MS);
  });
  const sample = `${megabytes(Buffer.byteLength(text))} by ${event}`;
  return [
    row(`${sample}: to its types`, reading.spans('asked', 'shown', { withWorkers: true }), 100, 2000),
    row(`${sample}: longest block`, reading.blocks, 100, 250),
    row(`Saved ${keepsWhole ? 'whole' : 'short'}: longest block`, saving.blocks, 100, 250),
  ];
}

interface LargeFile {
  title: string;
  project: string | object;
  name: string;
  text: string;
}

function largeFiles(): LargeFile[] {
  const { input } = ORDERS.data(10 * ORDERS_IN_10_MB);
  const rows = Array.from(
    { length: CONTACTS_IN_100_MB },
    (_, row) =>
      `Customer number ${String(row).padEnd(50, '.')};17.03.1985;${row % BAD_ROW_INTERVAL === 0 ? 'k.A.' : '1234,56'}`,
  );
  return [
    { title: 'JSON', project: projectText(ORDERS.typeloom), name: 'orders.json', text: input },
    { title: 'CSV with bad rows', project: CONTACTS, name: 'contacts.csv', text: contacts(rows.join('\n')) },
  ];
}

/** From choosing the file to its zip, with the result's table and the bad rows drawn on the way. */
async function convertRows(page: Page, { title, project, name, text }: LargeFile): Promise<Row[]> {
  // With a second file, the download is a zip.
  const paths = [temporaryFile(name, text), temporaryFile(`empty-${name}`)];
  await openProject(page, project);
  await openConvert(page);
  const input = page.locator('input[type=file]');
  await input.waitFor({ state: 'attached' });
  const trace = await traced(page, async () => {
    const change = { event: 'change', selector: 'section[aria-label="Result"]', seconds: CONVERT_SECONDS };
    await markChange(page, change, () => input.setInputFiles(paths));
    const download = page.waitForEvent('download', { timeout: CONVERT_SECONDS * 1000 });
    await page.getByRole('button', { name: 'Download all' }).click();
    await (await download).path();
  });
  const what = `Convert, ${megabytes(Buffer.byteLength(text))} of ${title}`;
  return [
    {
      ...row(`${what}: to its result`, trace.spans('asked', 'shown', { withWorkers: true }), 100, 0),
      Goal: '',
    },
    row(`${what}: longest block`, trace.blocks, 100, 250),
  ];
}

export async function run([url]: readonly string[]): Promise<void> {
  const editor = await startEditor(url);
  try {
    console.log(`Chromium ${editor.version}, 1280 by 720, drawn without a GPU\n`);
    printTable(await largeProjectRows(await editor.newPage()));
    const { input } = ORDERS.data(ORDERS_IN_10_MB);
    const dropped = await sampleRows(await editor.newPage(), input, 'drop');
    printTable([...dropped, ...(await sampleRows(await editor.newPage(), input, 'paste'))]);
    for (const file of largeFiles()) printTable(await convertRows(await editor.newPage(), file));
  } finally {
    await editor.close();
  }
}
