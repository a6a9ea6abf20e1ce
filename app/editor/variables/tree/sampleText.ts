import { counted, excerpt, type Json } from '../../../engine/json/index.ts';
import { valuesUnder } from '../../../engine/schema/index.ts';
import { childAt, type Type, type TypePath } from '../../../engine/types/index.ts';
import type { KeyRow } from './rows.ts';

/** How many values of a list are looked through for one that is not null. */
const LOOKED_AT = 100;

function firstValueAt(type: Type, [step, ...rest]: TypePath, values: readonly Json[]): Json | undefined {
  if (step === undefined) return values.find((value) => value !== null) ?? values[0];
  const child = childAt(type, step);
  const heads = values.map((value) => (Array.isArray(value) ? value.slice(0, LOOKED_AT) : value));
  if (!child) return undefined;
  return firstValueAt(child, rest, valuesUnder(type, step, heads).slice(0, LOOKED_AT));
}

/** What a row shows of its samples, or else of its default. An object shows nothing, since its keys do. */
export function sampleText({ root, path, type }: KeyRow): string {
  const sampled = firstValueAt(root.type, path, root.samples);
  const value = sampled === undefined ? type.default : sampled;
  if (value === undefined) return '';
  if (Array.isArray(value)) return counted(value.length, 'item');
  if (!(value instanceof Map)) return excerpt(value);
  return type.kind === 'dictionary' && value.size > 0 ? counted(value.size, 'key') : '';
}

/** Finds rows by name or by sample value, whatever the letter case. */
export function searchFor(search: string): ((row: KeyRow) => boolean) | undefined {
  const wanted = search.trim().toLowerCase();
  if (wanted === '') return undefined;
  return (row) => row.label.toLowerCase().includes(wanted) || sampleText(row).toLowerCase().includes(wanted);
}
