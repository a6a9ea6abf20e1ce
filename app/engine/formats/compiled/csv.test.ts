// The compiled paths for CSV give what the general ones give: values, faults and notices.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RunError } from '../../json/errors.ts';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { readValue } from '../../runtime/read.ts';
import { writeValue } from '../../runtime/write.ts';
import { exact, parsed } from '../../types/testing/schemas.ts';
import { checkRecord } from '../check.ts';
import { CsvReader } from '../csv/read.ts';
import { writeFile } from '../index.ts';
import { writeValueFile } from '../files.ts';
import {
  boolean,
  date,
  dateTime,
  integer,
  list,
  nullable,
  number,
  object,
  string,
} from '../testing/documents.ts';

const NUMBERS = [
  '7',
  '-0',
  '007',
  '12',
  '2.5',
  '-0.125',
  '1.234',
  '12.000',
  '1234.567',
  '0.100',
  '123456789012345678',
];
const ODD_NUMBERS = [
  '2,5',
  '1,234',
  '1.234,5',
  '1,234.5',
  '1e3',
  '5.',
  '.5',
  '+5',
  ' 5',
  '(5)',
  '$5',
  '5 €',
  '-',
  '0.1234567890123456',
];
const DAYS = ['2025-03-04', '2024-02-29', '13/04/2025', '04/05/2025', '4/4/2025', '1.3.2025', '31.12.2025'];
const ODD_DAYS = [
  '04/14/2025',
  '12.31.2025',
  '2025-02-30',
  '00/00/2025',
  '3 Mar 2025',
  '03-04-2025',
  '1/2/25',
  '2025-03-04 00:00',
];
const MOMENTS = [
  '2025-03-04T10:20:30Z',
  '2025-03-04 10:20:30',
  '2025-07-04T10:20:30.500+02:00',
  '2025-01-04 10:20:30-05:30',
];
const ODD_MOMENTS = [
  '2025-03-30T02:30:00',
  '2025-10-26 02:30:00',
  '2025-03-04T24:00:00',
  '2025-03-04T10:20',
  '2025-03-04T10:20:30.',
  '2025-03-04T10:20:30+0200',
];
const TEXTS = ['x', 'Total', 'Zoë', 'a b', 'ka', 'kb', '😀é日'];
const ODD_TEXTS = [' x ', 'a"b', '"a', 'a,b;c', 'a\nb', '\u00a0', '=1', '-4.20', '😀', '日本', 'x\ty'];

const KINDS = [
  [number, NUMBERS, ODD_NUMBERS],
  [{ ...number, maximum: 100, default: 3 }, NUMBERS, ODD_NUMBERS],
  [integer, ['7', '-3', '12', '19'], [...NUMBERS, ...ODD_NUMBERS]],
  [date, DAYS, ODD_DAYS],
  [dateTime, MOMENTS, [...ODD_MOMENTS, ...DAYS]],
  [boolean, ['true', 'FALSE', 'True'], ['yes', 'WAHR', 'truex']],
  [string, TEXTS, ODD_TEXTS],
  [{ ...string, minLength: 2 }, TEXTS, ODD_TEXTS],
  [{ type: ['number', 'string'] }, NUMBERS, TEXTS],
  [list(number), ['[1]', '[]'], NUMBERS],
] as const;

const KEYS = ['ka', 'kb', 'constructor', 'd'];

const columns = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    use: fc.constantFrom('required', 'required', 'nullable', 'optional', 'unused', 'unlisted'),
  }),
  { minLength: 1, maxLength: KEYS.length },
);

const forms = fc.record(
  {
    decimal: fc.constantFrom('.', ','),
    dates: fc.constantFrom('dd/MM/yyyy', 'MM.dd.yy', 'yyyy-dd-MM'),
    empty: fc.constantFrom(['x'], ['7', 'true']),
    skipLast: fc.constantFrom(0, 0, 1),
  },
  { requiredKeys: [] },
);

const options = fc
  .record({
    timeZone: fc.constantFrom('UTC', 'Europe/Berlin'),
    allowNullAsDefault: fc.boolean(),
    alwaysWriteFraction: fc.boolean(),
    rawCsvText: fc.boolean(),
  })
  .map((set) => ({ ...DEFAULT_OPTIONS, ...set }));

const tables = columns.chain((chosen) => {
  const cells = chosen.map(({ kind: [, usual, odd] }) =>
    fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom(...usual) },
      fc.constantFrom(...odd),
      fc.constantFrom('', '', ' '),
    ),
  );
  const keys = KEYS.slice(0, chosen.length);
  const row = fc.oneof(
    { weight: 16, arbitrary: fc.tuple(...cells) },
    fc.constantFrom(
      [],
      keys,
      ['END'],
      keys.map(() => ''),
    ),
    fc.tuple(...cells, fc.constantFrom('', 'more')),
    fc.tuple(...cells.slice(0, -1)),
  );
  const schemaOf = (uses: string[]) =>
    object(
      Object.fromEntries(
        chosen.flatMap(({ kind: [type], use }, index) =>
          uses.includes(use)
            ? [[keys[index], use === 'nullable' ? { anyOf: [type, { type: 'null' }] } : type]]
            : [],
        ),
      ),
      { required: keys.filter((_, index) => ['required', 'nullable'].includes(chosen[index]!.use)) },
    );
  const schema = schemaOf(['required', 'nullable', 'optional']);
  const type = {
    ...parsed(schema).type,
    cutFrom: parsed(schemaOf(['required', 'nullable', 'optional', 'unused'])).type,
  };
  return fc.record({
    keys: fc.constant(keys),
    type: fc.constant(type),
    rows: fc.array(row, { minLength: 1, maxLength: 12 }),
  });
});

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t', ', '),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  quotes: fc.constantFrom('needed', 'needed', 'all', 'none'),
});

function textOf(rows: string[][], { separator, lineEnd, quotes }) {
  const needs = (cell: string) =>
    quotes === 'all' || (quotes === 'needed' && (/["\n]/.test(cell) || cell.includes(separator[0])));
  return rows
    .map(
      (row) =>
        row.map((cell) => (needs(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator) + lineEnd,
    )
    .join('');
}

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RunError) return error.problems;
    throw error;
  }
}

it.each(['document', 'stream'] as const)('reads a %s as the general path does', (mode) => {
  let compiledRows = 0;
  fc.assert(
    fc.property(
      tables,
      dialects,
      forms,
      options,
      fc.integer({ min: 5, max: 200 }),
      ({ keys, type, rows }, dialect, form, options, size) => {
        const text = textOf([keys, ...rows], dialect);
        const read = (readsValues: boolean) => {
          const notices = new Set<string>();
          const reader = new CsvReader(
            { type, options, form, readsValues, notify: (notice) => notices.add(notice) },
            mode,
          );
          const pieces = readsValues ? text.match(new RegExp(`[^]{1,${size}}`, 'gu'))! : [text];
          const records =
            mode === 'document'
              ? [...reader.all(text)]
              : [...pieces.flatMap((piece) => reader.read(piece)), ...reader.end()];
          compiledRows += records.filter(({ value }) => value !== undefined).length;
          const results = records.map((record) => [
            record.line,
            record.original(),
            outcomeOf(() => checkRecord(record, type, options)),
          ]);
          return { results, notices: [...notices].sort() };
        };
        expect(outcomeOf(() => read(true))).toEqual(outcomeOf(() => read(false)));
      },
    ),
    { numRuns: Number(process.env.TYPELOOM_RUNS ?? 600) },
  );
  expect(compiledRows).toBeGreaterThan(300);
});

const WRITTEN = [
  [number, fc.constantFrom(0, -2, 0.5, -1234.125, 1e21, 1e-7, 12345678901.5)],
  [{ ...integer, minimum: 0 }, fc.integer({ min: 0, max: 2 ** 40 })],
  [
    string,
    fc.oneof(
      fc.constantFrom(...TEXTS, ...ODD_TEXTS, '', ' =1', '\ufeff'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
  ],
  [boolean, fc.boolean()],
  [date, fc.constantFrom('0001-01-01', '2025-03-04')],
  [dateTime, fc.constantFrom('1969-12-31T23:59:59Z', ...MOMENTS)],
  [{ type: ['number', 'string'] }, fc.constantFrom(1.5, '=x')],
  [object({ a: string }), fc.constant({ a: 'x' })],
  [{}, fc.constantFrom(1.5, 'a,b', [1])],
] as const;

const outputs = fc
  .array(fc.tuple(fc.constantFrom(...WRITTEN), fc.constantFrom('required', 'nullable', 'optional')), {
    minLength: 1,
    maxLength: KEYS.length,
  })
  .chain((chosen) => {
    const types = chosen.map(([[type], use], index) => [
      KEYS[index],
      use === 'nullable' && typeof type.type === 'string' ? nullable(type) : type,
    ]);
    const schema = list(
      object(Object.fromEntries(types), {
        required: KEYS.filter((_, index) => chosen[index] && chosen[index][1] !== 'optional'),
      }),
    );
    const row = fc.tuple(...chosen.map(([[, values]]) => fc.option(values, { freq: 8 })));
    const rows = fc.array(
      row.map((cells) => Object.fromEntries(cells.map((cell, index) => [KEYS[index], cell]))),
      { maxLength: 4 },
    );
    return fc.tuple(fc.constant(parsed(schema).type), rows);
  });

const outputForms = fc.record(
  {
    separator: fc.constantFrom(';', '\t', '^'),
    decimal: fc.constant(','),
    dates: fc.constant('d MMM, yyyy'),
    header: fc.boolean(),
    bom: fc.boolean(),
    lineEnd: fc.constant('\r\n'),
    flatten: fc.boolean(),
  },
  { requiredKeys: [] },
);

it.each(['csv', 'jsonl'] as const)(
  'writes %s as the general path does, and nothing that it refuses',
  async (format) => {
    let compiledFiles = 0;
    await fc.assert(
      fc.asyncProperty(outputs, outputForms, options, async ([type, rows], form, options) => {
        const value = readValue(type, exact(rows), { ...options, allowNullAsDefault: true });
        const settings = { format, type, options, form };
        const fast = await writeValueFile(value, settings);
        if (!fast) return;
        compiledFiles++;
        const { json, faults } = writeValue(type, value, options);
        expect(faults).toEqual([]);
        const general = await writeFile(json, settings);
        expect(Buffer.from(fast.bytes).toString()).toBe(Buffer.from(general.bytes).toString());
        expect(fast.notices.sort()).toEqual(general.notices.sort());
      }),
      { numRuns: Number(process.env.TYPELOOM_RUNS ?? 300) },
    );
    expect(compiledFiles).toBeGreaterThan(100);
  },
);
