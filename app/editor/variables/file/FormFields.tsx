import type { ReactNode } from 'react';
import { type FileForm, fileFormFaults, formatDefinition, FORMATS } from '../../../engine/formats/index.ts';
import { Checkbox, CommitField, Field, SegmentedControl, Select, type SelectOption } from '../../ui/index.ts';
import styles from './file.module.css';

export const FORMAT_OPTIONS = FORMATS.map((value) => ({ value, label: formatDefinition(value).title }));

const SEPARATORS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Bar' },
];
const DECIMALS: SelectOption<FileForm['decimal']>[] = [
  { value: '.', label: '1234.5' },
  { value: ',', label: '1234,5' },
];
const DATES = [
  { value: 'yyyy-MM-dd', label: '2025-12-31' },
  { value: 'dd.MM.yyyy', label: '31.12.2025' },
  { value: 'dd/MM/yyyy', label: '31/12/2025' },
  { value: 'MM/dd/yyyy', label: '12/31/2025' },
  { value: 'dd-MM-yyyy', label: '31-12-2025' },
  { value: 'yyyy/MM/dd', label: '2025/12/31' },
  { value: 'd MMM yyyy', label: '31 Dec 2025' },
];
/** Shows any other pattern by the same day. */
const EXAMPLE_DAY: Record<string, string> = {
  yyyy: '2025',
  yy: '25',
  MMMM: 'December',
  MMM: 'Dec',
  MM: '12',
  M: '12',
  dd: '31',
  d: '31',
};
const ANY_SEPARATOR = 'any';
const AS_SHOWN = { value: undefined, label: 'As each file shows' };

/** The usual choices, and the present one where a sample or the project's file has set another. */
const including = (
  options: SelectOption<string>[],
  value: string | undefined,
  label = value,
): SelectOption<string>[] =>
  value === undefined || options.some((option) => option.value === value)
    ? options
    : [...options, { value, label: label ?? value }];

const datesOptions = (dates: string | undefined): SelectOption<string>[] =>
  including(
    DATES,
    dates,
    dates?.replace(/y+|M+|d+/g, (part) => EXAMPLE_DAY[part] ?? part),
  );

interface FormProps {
  form: FileForm;
  /** Takes the keys that change. One that is undefined is cleared. */
  onChange: (changes: FileForm) => void;
}

function Separator({ form, onChange, options }: FormProps & { options: SelectOption<string>[] }): ReactNode {
  return (
    <div className={styles.wide}>
      <span aria-hidden className={styles.label}>
        Between cells
      </span>
      <SegmentedControl
        size="sm"
        label="Between cells"
        value={form.separator ?? options[0]?.value ?? ''}
        options={including(options, form.separator).map(({ value, label }) => ({ value, label }))}
        onChange={(separator) => onChange({ separator: separator === ANY_SEPARATOR ? undefined : separator })}
      />
    </div>
  );
}

function SheetName({ form, onChange, placeholder }: FormProps & { placeholder: string }): ReactNode {
  return (
    <Field label="Sheet" className={styles.wide}>
      <CommitField
        size="sm"
        placeholder={placeholder}
        value={form.sheet ?? ''}
        validate={(sheet) => (sheet === '' ? undefined : fileFormFaults({ sheet })[0]?.message)}
        onCommit={(sheet) => onChange({ sheet: sheet || undefined })}
      />
    </Field>
  );
}

function HeaderRow({ form, onChange }: FormProps): ReactNode {
  return (
    <Checkbox
      label="Header row"
      checked={form.header !== false}
      onChange={(hasHeader) => onChange({ header: hasHeader && undefined })}
    />
  );
}

const isWorkbook = ({ format }: FileForm): boolean =>
  format !== undefined && formatDefinition(format).binary === true;

export const isTable = ({ format }: FileForm): boolean =>
  format !== undefined && formatDefinition(format).structure === 'table';

interface FieldsProps extends FormProps {
  /** Stands in for the sheet's name where the workbook is at hand. */
  sheetField?: ReactNode;
}

/** How a table is read. */
export function ReadingFields({ sheetField, ...props }: FieldsProps): ReactNode {
  const { form, onChange } = props;
  return (
    <>
      {isWorkbook(form) ? (
        (sheetField ?? <SheetName {...props} placeholder="The first with data" />)
      ) : (
        <Separator {...props} options={[{ value: ANY_SEPARATOR, label: 'Any' }, ...SEPARATORS]} />
      )}
      <Field label={isWorkbook(form) ? 'Numbers held as text' : 'Numbers'}>
        <Select
          size="sm"
          value={form.decimal}
          options={[AS_SHOWN, ...DECIMALS]}
          onChange={(decimal) => onChange({ decimal })}
        />
      </Field>
      <Field label={isWorkbook(form) ? 'Dates held as text' : 'Dates'}>
        <Select<string | undefined>
          size="sm"
          value={form.dates}
          options={[AS_SHOWN, ...datesOptions(form.dates)]}
          onChange={(dates) => onChange({ dates })}
        />
      </Field>
      <Field label="Counts as empty">
        <CommitField
          size="sm"
          placeholder="Such as n/a, -"
          value={form.empty?.join(', ') ?? ''}
          onCommit={(list) => {
            const empty = list
              .split(/,\s/)
              .map((text) => text.trim())
              .filter(Boolean);
            onChange({ empty: empty.length > 0 ? empty : undefined });
          }}
        />
      </Field>
      <Field label="Last rows to leave out">
        <CommitField
          size="sm"
          inputMode="numeric"
          placeholder="None"
          value={String(form.skipLast ?? '')}
          validate={(count) => (/^\s*\d{0,4}\s*$/.test(count) ? undefined : 'Write a number, such as 1.')}
          onCommit={(count) => onChange({ skipLast: Number(count) || undefined })}
        />
      </Field>
      <HeaderRow {...props} />
    </>
  );
}

/** How a table is written. `isFlat` leaves out the choice to flatten. */
export function WritingFields({
  isFlat,
  sheetField,
  ...props
}: FieldsProps & { isFlat?: boolean }): ReactNode {
  const { form, onChange } = props;
  return (
    <>
      {isWorkbook(form) ? (
        (sheetField ?? <SheetName {...props} placeholder="Named after the output" />)
      ) : (
        <>
          <Separator {...props} options={SEPARATORS} />
          <Field label="Numbers">
            <Select
              size="sm"
              value={form.decimal ?? '.'}
              options={DECIMALS}
              onChange={(decimal) => onChange({ decimal })}
            />
          </Field>
        </>
      )}
      <Field label="Dates" className={isWorkbook(form) ? styles.wide : undefined}>
        <Select
          size="sm"
          value={form.dates ?? DATES[0]?.value}
          options={datesOptions(form.dates)}
          onChange={(dates) => onChange({ dates })}
        />
      </Field>
      <HeaderRow {...props} />
      {!isFlat && (
        <Checkbox
          label="Inner keys as columns"
          checked={form.flatten === true}
          onChange={(flatten) => onChange({ flatten: flatten || undefined })}
        />
      )}
      {!isWorkbook(form) && (
        <>
          <Checkbox
            label="Windows line ends"
            checked={form.lineEnd === '\r\n'}
            onChange={(isWindows) => onChange({ lineEnd: isWindows ? '\r\n' : undefined })}
          />
          <Checkbox
            label="UTF-8 mark for Excel"
            checked={form.bom === true}
            onChange={(bom) => onChange({ bom: bom || undefined })}
          />
        </>
      )}
    </>
  );
}

export function FormatField({ form, onChange }: FormProps): ReactNode {
  return (
    <div className={styles.wide}>
      <span aria-hidden className={styles.label}>
        Format
      </span>
      <SegmentedControl
        size="sm"
        label="Format"
        value={form.format ?? 'json'}
        options={FORMAT_OPTIONS}
        onChange={(format) => onChange({ format })}
      />
    </div>
  );
}
