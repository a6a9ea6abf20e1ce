// Samples are stored as JSON, so what else their files showed is kept in the variable's `file` and its type.
import type { DateColumn } from '../formats/codec.ts';
import type { FileForm } from '../formats/file-form.ts';
import { withXmlForm } from '../formats/xml/form.ts';
import type { Json } from '../json/values.ts';
import { retype } from '../schema/edits.ts';
import { fits } from '../schema/fits.ts';
import { valuesAt } from '../schema/sample-values.ts';
import { DATE, DATE_TIME, type Type } from '../types/model.ts';
import { updateAt } from '../types/paths.ts';

/** What a sample's file showed beside its data. */
export interface SampleFacts {
  form?: FileForm;
  dateColumns?: DateColumn[];
  /** Of XML: the type with its names, namespaces and order. */
  markupType?: Type;
}

/**
 * Inference sees a workbook's dates as the text that JSON holds for them. This gives their columns back their kind,
 * wherever every sample agrees.
 */
function withDateColumns(root: Type, samples: readonly Json[], columns: readonly DateColumn[]): Type {
  const sharpened = (type: Type, { path, hasTime }: DateColumn): Type =>
    updateAt(type, path, (column) => {
      if (column.kind !== 'string') return column;
      const values = valuesAt(root, path, samples);
      const kinds = (hasTime ? [DATE_TIME] : [DATE, DATE_TIME]).map((kind) => retype(column, kind));
      return kinds.find((kind) => values.every((value) => fits(kind, value))) ?? column;
    });
  return columns.reduce(sharpened, root);
}

/** The type that came from the samples' JSON, with what their files showed of it. */
export function withSampleFacts(type: Type, samples: readonly Json[], facts: readonly SampleFacts[]): Type {
  const shown = facts.flatMap(({ markupType }) => markupType ?? []);
  const marked = shown.length > 0 ? withXmlForm(type, ...shown) : type;
  return withDateColumns(
    marked,
    samples,
    facts.flatMap(({ dateColumns = [] }) => dateColumns),
  );
}
