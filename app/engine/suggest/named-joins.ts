// Gives a name, by `with`, to each item that a loop looks up in another list.
import { freeName } from '../json/names.ts';
import { type EachMapping, isFieldsMapping, type Mapping } from '../project/model.ts';
import { asExpression, readsName } from './as-expression.ts';
import { lookupsIn } from './lookups.ts';
import { type ExampleRows, itemNameFor } from './table.ts';

function withTexts(mapping: Mapping, change: (text: string) => string): Mapping {
  if (typeof mapping === 'string') return change(mapping);
  if (isFieldsMapping(mapping)) {
    const fields = Array.from(mapping.fields, ([key, value]) => [key, withTexts(value, change)] as const);
    return { ...mapping, fields: new Map(fields) };
  }
  return { ...mapping, in: change(mapping.in), to: withTexts(mapping.to, change) };
}

function namesDeclaredIn(mapping: Mapping): (string | undefined)[] {
  if (typeof mapping === 'string') return [];
  const own = [...(mapping.with?.keys() ?? [])];
  return isFieldsMapping(mapping)
    ? [...own, mapping.as, ...[...mapping.fields.values()].flatMap(namesDeclaredIn)]
    : [...own, mapping.each, mapping.index, ...namesDeclaredIn(mapping.to)];
}

/** `items` is the table of the loop's body. */
export function withNamedJoins(loop: EachMapping, items: ExampleRows): EachMapping {
  const body = asExpression(loop.to);
  if (!body.includes('.find(')) return loop;
  const joins = new Map(lookupsIn(items).flatMap(({ join }) => (join ? [[join.text, join] as const] : [])));
  // A join that goes through another is the longer, and must follow it.
  const used = [...joins.values()]
    .filter(({ text }) => body.includes(text) && readsName(text, loop.each))
    .sort((left, right) => left.text.length - right.text.length);
  const declared = namesDeclaredIn(loop);
  const values = new Map<string, string>();
  const shortened = (text: string): string =>
    [...values].reduce((result, [name, value]) => result.replaceAll(value, () => name), text);
  for (const join of used) {
    const isTaken = (name: string): boolean =>
      items.taken.has(name) || declared.includes(name) || values.has(name);
    values.set(freeName(itemNameFor(items, join), isTaken), shortened(join.text));
  }
  return values.size === 0 ? loop : { ...loop, with: values, to: withTexts(loop.to, shortened) };
}
