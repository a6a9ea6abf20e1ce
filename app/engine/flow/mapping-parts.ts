// What the kinds of mapping share as they are translated.
import type { Code } from '../code/index.ts';
import type { ObjectParts } from '../expression/build-object.ts';
import type { Destination } from '../expression/destination.ts';
import { complaintOf, misfitAt } from '../expression/fit.ts';
import type { Binding, Scope } from '../expression/scope.ts';
import { adapted, FAULTY, type Typed } from '../expression/typed.ts';
import { didYouMean, nearest } from '../expression/unknown.ts';
import { parentOf, pointerTo } from '../json/pointer.ts';
import type { Fix } from '../json/problems.ts';
import type { Json, Table } from '../json/values.ts';
import { type FieldsMapping, type Mapping, mappingToJson } from '../project/model.ts';
import type { Translator } from './translator.ts';

export interface MappingRequest<Shape = Mapping> {
  at: string;
  mapping: Shape;
  scope: Scope;
  destination?: Destination;
  /** The keys that it stands under in the innermost loop or object that names the place of a failure. */
  keys?: readonly string[];
}

const rekeyed = (table: Table<Mapping>, from: string, to: string): Json =>
  new Map(Array.from(table, ([key, mapping]) => [key === from ? to : key, mappingToJson(mapping)]));

/** Fixes that move the mapping under a key that does not exist to one of the nearest that do. */
export const rekeyFixes = (at: string, table: Table<Mapping>, key: string, meant: string[]): Fix[] =>
  meant.map((near) => ({ title: `Map it to ${near}`, edits: [{ at, value: rekeyed(table, key, near) }] }));

/** Brings one of a mapping's named values into scope. */
export function declareValue(
  translator: Translator,
  scope: Scope,
  binding: Binding,
  { with: values = new Map() }: Pick<FieldsMapping, 'with'>,
): Scope {
  const { name, declaredAt } = binding;
  translator.noteLoopedList(declaredAt);
  return translator.declare(scope, binding, (free) => ({
    at: parentOf(declaredAt),
    value: rekeyed(values, name, free),
  }));
}

export function objectParts(
  translator: Translator,
  { at, mapping, destination }: MappingRequest<FieldsMapping>,
  valueOf: ObjectParts['valueOf'],
): ObjectParts {
  return {
    keys: [...mapping.fields.keys()],
    valueOf,
    quietly: (translate) => translator.quietly(translate),
    reportStray(key, vacant) {
      const meant = nearest(key, vacant);
      translator.report({
        code: 'unknown-key',
        at: pointerTo(at, 'fields', key),
        message: `${destination?.label} has no key ${key}.${didYouMean(meant)}`,
        fixes: rekeyFixes(pointerTo(at, 'fields'), mapping.fields, key, meant),
      });
    },
    reportMissing: (message) => translator.report({ code: 'unmapped-key', at, message }),
  };
}

export function fitted(
  translator: Translator,
  { at, destination }: Pick<MappingRequest, 'at' | 'destination'>,
  value: Typed,
): Typed {
  if (!destination) return value;
  const misfit = misfitAt(value.type, destination);
  if (!misfit) return adapted(translator.environment, value, destination.type);
  translator.report({ ...complaintOf(misfit, value.type, destination), at });
  return FAULTY;
}

/** An object or a list that a mapping has built: noted, in its destination's form, and traced. */
export function finished(translator: Translator, request: MappingRequest, built: Typed, probes: Code): Typed {
  translator.noteMapping({ ...request, type: built.type });
  const value = fitted(translator, request, built);
  return { ...value, code: translator.tracing.value(request.at, value, probes, value === FAULTY) };
}
