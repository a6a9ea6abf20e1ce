import { describe, expect, it } from 'vitest';
import { fixture } from '../../engine/formats/xlsx/testing/workbooks.ts';
import { newProject, typeOfVariable } from '../../engine/project/index.ts';
import { typeAt } from '../../engine/types/index.ts';
import { exact } from '../../engine/types/testing/schemas.ts';
import { firstRowsWritten } from './first-rows.ts';
import { decodeSampleFile, readSampleBytes } from './read.ts';
import { withReadings } from './with-readings.ts';

const read = (options = {}) => readSampleBytes(fixture('libreoffice.xlsx'), { format: 'xlsx', ...options });

describe('a workbook as a sample', () => {
  it('is known by its first bytes, whatever its name', () => {
    expect(decodeSampleFile('orders.csv', fixture('libreoffice.xlsx')).format).toBe('xlsx');
  });

  it('is read by the chosen sheet, or by its first where it has no such sheet', async () => {
    expect(await read({ form: { sheet: 'Notes' } })).toMatchObject({
      sheets: ['Orders', 'Notes'],
      form: { sheet: 'Notes' },
    });
    expect((await read({ form: { sheet: 'May' } })).form?.sheet).toBe('Orders');
  });

  it('gives a key for each sheet, with Dates where the cells are dates', async () => {
    const project = newProject('Test');
    const variable = withReadings(project, { name: 'book' }, [await read({ readsEverySheet: true })]);
    const kindOf = (key: string, column: string) =>
      typeAt(typeOfVariable(project, variable), [{ key }, 'items', { key: column }])?.kind;
    expect([kindOf('Orders', 'Day'), kindOf('Orders', 'At'), kindOf('Notes', 'note')]).toEqual([
      'date',
      'dateTime',
      'string',
    ]);
  });

  it('shows the cells that would be written', async () => {
    const written = await firstRowsWritten(exact([{ to: { note: '=1' }, n: 2.5 }]), {
      format: 'xlsx',
      form: { flatten: true },
    });
    expect(written).toEqual({ header: ['to.note', 'n'], rows: [['=1', '2.5']] });
  });
});
