// A file's bad rows, a page at a time, since there may be millions.
import { Check, ChevronLeft, ChevronRight, Download, Pencil } from 'lucide-react';
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { counted } from '../../engine/json/index.ts';
import { Button, Field, IconButton, TextArea, TextField } from '../ui/index.ts';
import { correct } from './batch.ts';
import { badRowsOf, type Conversion } from './conversion.ts';
import { save } from './downloads.ts';
import { OfferButtons, type OfferProps } from './Faults.tsx';
import styles from './list.module.css';
import { BAD_ROWS_A_PAGE, type BadRow, type BadRows, type Cell } from './worker/protocol.ts';

function usePage({ pages, pageEnds }: BadRows, page: number): BadRow[] {
  const [rows, setRows] = useState<BadRow[]>([]);
  useEffect(() => {
    let isWanted = true;
    const text = pages.slice(pageEnds[page - 1] ?? 0, pageEnds[page]).text();
    void text.then((json) => isWanted && setRows(JSON.parse(json)));
    return () => void (isWanted = false);
  }, [pages, pageEnds, page]);
  return rows;
}

interface RowFormProps {
  row: BadRow;
  cells: Cell[];
  /** Without cells, nothing is to change. */
  onClose: (cells?: Cell[]) => void;
}

function RowForm({ row: { label, faults }, cells: before, onClose }: RowFormProps): ReactNode {
  const [cells, setCells] = useState(before);
  const isFaulty = (cell: Cell): boolean => faults.some(({ path }) => path === cell.path);
  const first = before.find(isFaulty) ?? before[0];

  function submit(event: FormEvent): void {
    event.preventDefault();
    onClose(cells);
  }

  return (
    <form
      aria-label={`Correct ${label.toLowerCase()}`}
      className={styles.form}
      onSubmit={submit}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      {cells.map((cell, index) => {
        // A field of one line would drop a line break without a word.
        const Control = before[index]?.text.includes('\n') ? TextArea : TextField;
        return (
          <Field key={cell.path} label={cell.name} className={cell.path === '' ? styles.wide : undefined}>
            <Control
              autoFocus={cell.path === first?.path}
              aria-invalid={isFaulty(cell)}
              value={cell.text}
              onChange={(text) => setCells(cells.with(index, { ...cell, text }))}
            />
          </Field>
        );
      })}
      <div className={styles.formButtons}>
        <Button size="sm" type="submit" variant="primary">
          Keep the correction
        </Button>
        <Button size="sm" onClick={() => onClose()}>
          Cancel
        </Button>
      </div>
    </form>
  );
}

function BadRowView({
  conversion,
  row,
  offers,
  onOffer,
}: OfferProps & { conversion: Conversion; row: BadRow }): ReactNode {
  const { id, stage, corrections } = conversion;
  const [isEditing, setIsEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const isCorrected = stage.kind === 'ended' && stage.corrected.has(row.position);
  const cells = (isCorrected && corrections.get(row.position)?.cells) || row.cells;

  function close(changed?: Cell[]): void {
    if (changed) correct(id, row, changed);
    setIsEditing(false);
    editButton.current?.focus();
  }

  return (
    <tbody>
      {row.faults.map(({ place, value, cause, path, kind }, index) => (
        <tr key={index}>
          <th scope="row">
            {index === 0 ? row.label : <span className="visually-hidden">{row.label}</span>}
          </th>
          <td>{place}</td>
          <td className={styles.value}>
            {isCorrected ? cells.find((cell) => cell.path === path)?.text : value}
          </td>
          <td>
            {isCorrected ? (
              <span className={styles.corrected}>
                <Check aria-hidden /> Changed, and checked when you convert again
              </span>
            ) : (
              cause
            )}
          </td>
          <td>
            <div className={styles.rowActions}>
              {!isCorrected && (
                <OfferButtons
                  offers={offers.filter(({ mends }) => mends.includes(kind)).slice(0, 1)}
                  onOffer={onOffer}
                />
              )}
              {index === 0 && row.cells.length > 0 && (
                <Button
                  ref={editButton}
                  size="sm"
                  icon={Pencil}
                  aria-label={`Edit ${row.label.toLowerCase()}`}
                  aria-expanded={isEditing}
                  onClick={() => setIsEditing(!isEditing)}
                >
                  Edit
                </Button>
              )}
            </div>
          </td>
        </tr>
      ))}
      {isEditing && (
        <tr>
          <td colSpan={5}>
            <RowForm row={row} cells={cells} onClose={close} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

export function BadRowList({
  badRows,
  ...rest
}: OfferProps & { conversion: Conversion; badRows: BadRows }): ReactNode {
  const [page, setPage] = useState(0);
  const rows = usePage(badRows, page);
  const { count, pageEnds } = badRows;
  const file = badRowsOf(rest.conversion);
  const [from, to] = [page * BAD_ROWS_A_PAGE + 1, Math.min((page + 1) * BAD_ROWS_A_PAGE, count)];
  return (
    <>
      <table aria-label="Rows that do not fit" className={styles.badRows}>
        {rows.map((row) => (
          <BadRowView key={row.position} row={row} {...rest} />
        ))}
      </table>
      <div className={styles.actions}>
        {pageEnds.length > 1 && (
          <>
            <IconButton
              size="sm"
              icon={ChevronLeft}
              label="Earlier rows"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <span role="status">
              {from.toLocaleString('en')} to {to.toLocaleString('en')} of {count.toLocaleString('en')}
            </span>
            <IconButton
              size="sm"
              icon={ChevronRight}
              label="Later rows"
              disabled={to === count}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
        <Button size="sm" variant="ghost" icon={Download} onClick={() => file && save(file)}>
          Save{' '}
          {count === 1 ? 'this row with its reason' : `these ${counted(count, 'row')} with their reasons`}
        </Button>
      </div>
    </>
  );
}
