// Puts the keys that `ignoreUnusedKeys` passed over back into an input, so that a preview can show their values.
import type { Options } from '../../json/options.ts';
import { isJsonObject, type Json, slotOf, type Struct, type Value, Variant } from '../../json/values.ts';
import { Trials } from '../../runtime/read.ts';
import { admitsNull, resolve, type Type } from '../../types/model.ts';
import type { CompiledFlow } from '../program.ts';
import { readInputs } from '../run-flow.ts';

/** `value` was read from `json` by the cut `type`, and is changed in place. What does not fit is left not set. */
function fillUnusedKeys(type: Type, json: Json, value: Value, options: Options): void {
  const trials = new Trials(options);

  /** As much of an unused value as fits its type. */
  function salvage(declared: Type, part: Json): Value {
    const { value: read, fault } = trials.readAfresh(declared, part, 0);
    if (!fault) return read;
    const shape = resolve(declared);
    if (shape.kind === 'list' && Array.isArray(part)) return part.map((item) => salvage(shape.items, item));
    if (shape.kind !== 'object' || !isJsonObject(part)) return null;
    const struct: Struct = {};
    fill({ ...shape, fields: new Map(), cutFrom: shape }, part, struct);
    return struct;
  }

  function fill(cut: Type, part: Json | undefined, held: Value | undefined): void {
    const shape = resolve(cut);
    if (part === undefined || held === undefined || held === null) return;
    if (shape.kind === 'oneOf' && held instanceof Variant)
      return fill(shape.variants[held.index] ?? cut, part, held.value);
    if (shape.kind === 'list' && Array.isArray(part))
      return part.forEach((item, index) => fill(shape.items, item, (held as Value[])[index]));
    if (!isJsonObject(part)) return;
    if (shape.kind === 'dictionary')
      return part.forEach((entry, key) => fill(shape.values, entry, (held as Map<string, Value>).get(key)));
    if (shape.kind !== 'object' || !shape.cutFrom) return;
    const struct = held as Struct;
    for (const [key, { type: declared, required }] of shape.cutFrom.fields) {
      const [member, used, slot] = [part.get(key), shape.fields.get(key), slotOf(key)];
      if (used) fill(used.type, member, struct[slot]);
      else if (member !== undefined)
        struct[slot] = salvage(declared, member) ?? (required || admitsNull(declared) ? null : undefined);
      else if (required) struct[slot] = null;
    }
  }

  fill(type, json, value);
}

/** As `readInputs`, and refusing the same, but with the values of unused keys too. */
export function readInputsToShow(flow: CompiledFlow, given: ReadonlyMap<string, Json>): Value[] {
  const values = readInputs(flow, given);
  if (!flow.options.ignoreUnusedKeys) return values;
  for (const [index, { variable, type }] of flow.inputs.entries())
    fillUnusedKeys(type, given.get(variable.name) ?? null, values[index] ?? null, flow.options);
  return values;
}
