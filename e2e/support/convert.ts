import type { Locator, Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFile } from 'node:fs/promises';
import { list, NUMBER, object, STRING } from '../../bench/workloads/workload.ts';
import { downloadFrom } from './index.ts';

export type Files = Record<string, string | Uint8Array>;

const DATE = { type: 'string', format: 'date' };

/** Contacts, as a German spreadsheet saves them, to a list with their sales doubled. Sales may be empty. */
export const CONTACTS = {
  format: 2,
  name: 'Contacts',
  flows: [
    {
      name: 'main',
      variables: [
        {
          name: 'contacts',
          role: 'input',
          type: list(object({ Name: STRING, Born: DATE, Sales: { type: ['number', 'null'] } })),
          samples: ['[{"Name": "Wilhelmina", "Born": "1980-02-28", "Sales": 1}]'],
          file: { format: 'csv', separator: ';', decimal: ',', dates: 'dd.MM.yyyy' },
        },
        { name: 'people', role: 'output', type: list(object({ name: STRING, born: DATE, double: NUMBER })) },
      ],
      actions: [
        {
          kind: 'assign',
          target: 'people',
          value: {
            each: 'row',
            in: 'contacts',
            to: { fields: { name: 'row.Name', born: 'row.Born', double: '(row.Sales ?? 0) * 2' } },
          },
        },
      ],
    },
  ],
};

export const contacts = (...rows: string[]): string => ['Name;Born;Sales', ...rows, ''].join('\n');

export const THREE_BAD = contacts(
  'Cy;01.03.1990;3',
  'Di;31.02.1980;4',
  'Ed;02.03.1990;k.A.',
  'Flo;03.03.1990;1;extra',
  'Gus;04.03.1990;0,5',
);

export const openConvert = (page: Page): Promise<void> =>
  page.getByRole('radio', { name: 'Convert' }).click();

export async function chooseFiles(control: Locator, files: Files): Promise<void> {
  const chooser = control.page().waitForEvent('filechooser');
  await control.click();
  const given = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
  await (await chooser).setFiles(given);
}

export const addFiles = (page: Page, files: Files): Promise<void> =>
  chooseFiles(page.getByRole('button', { name: 'Choose files' }), files);

export async function dropFiles(target: Locator, files: Record<string, string>): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await target.dispatchEvent('dragover', { dataTransfer });
  await target.dispatchEvent('drop', { dataTransfer });
}

/** A file's line in the list, with all that stands under it. */
export const conversion = (page: Page, name: string): Locator =>
  page.getByRole('list', { name: 'Files' }).getByRole('listitem', { name, exact: true });

export const saveButton = (page: Page, name: string): Locator =>
  conversion(page, name).getByRole('button', { name: /^Save .*-result\./ });

export const bytesFrom = async (control: Locator): Promise<Buffer> =>
  readFile((await downloadFrom(control)).path);

export const downloadAll = async (page: Page): Promise<Record<string, Uint8Array>> =>
  unzipSync(await bytesFrom(page.getByRole('button', { name: 'Download all' })));

export const textOf = (bytes: Uint8Array | undefined): string => new TextDecoder().decode(bytes);

/** A workbook's first sheet, read from its XML without Typeloom: text as text, and anything else as a number. */
export function cellsOf(workbook: Uint8Array | undefined): (string | number)[][] {
  const parts = unzipSync(workbook!);
  const textsIn = (xml: string) => Array.from(xml.matchAll(/<t\b[^>]*>([^<]*)<\/t>/g), ([, text]) => text!);
  const shared = textsIn(textOf(parts['xl/sharedStrings.xml']));
  return Array.from(textOf(parts['xl/worksheets/sheet1.xml']).matchAll(/<row\b.*?<\/row>/gs), ([row]) =>
    Array.from(row.matchAll(/<c\b([^>]*)>(.*?)<\/c>/gs), ([, attributes, content]) => {
      const value = Number(/<v>(.*?)<\/v>/.exec(content!)?.[1]);
      return attributes!.includes('t="s"') ? shared[value]! : (textsIn(content!)[0] ?? value);
    }),
  );
}

/** The number that Excel holds for a day. */
export const serialOf = (day: string): number => (Date.parse(day) - Date.parse('1899-12-30')) / 86_400_000;
