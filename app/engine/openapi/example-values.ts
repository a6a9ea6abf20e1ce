import type { Json } from '../json/values.ts';
import type { WireInput } from '../project/inputs.ts';
import { samplesOf } from '../project/variable-types.ts';
import { defaultOf, resolve, type ResolvedType, type Type } from '../types/model.ts';

const PLACEHOLDERS: Partial<Record<ResolvedType['kind'], Json>> = {
  string: 'text',
  boolean: true,
  number: 1,
  integer: 1,
  guid: '00000000-0000-4000-8000-000000000001',
  date: '2025-01-01',
  dateTime: '2025-01-01T12:00:00Z',
  duration: 'PT1H',
  timeStamp: 1735732800,
  binary: '',
  null: null,
};

/** `entered` holds the named types around this one, at which a type that recurs ends. */
function placeholderOf(type: Type, entered: readonly string[]): Json {
  const resolved = resolve(type);
  const { constraints = {} } = resolved;
  const given = defaultOf(type) ?? constraints.const ?? constraints.enum?.[0] ?? constraints.minimum;
  if (given !== undefined) return given;
  if (type.kind === 'named' && entered.includes(type.name)) return null;
  const inner = (part: Type): Json =>
    placeholderOf(part, type.kind === 'named' ? [...entered, type.name] : entered);
  switch (resolved.kind) {
    case 'object': {
      const required = [...resolved.fields].filter(([, field]) => field.required);
      return new Map(required.map(([key, field]) => [key, inner(field.type)]));
    }
    case 'list':
      return [inner(resolved.items)].filter((item) => item !== null);
    case 'oneOf':
      return resolved.variants[0] ? inner(resolved.variants[0]) : null;
    default:
      return resolved.kind in PLACEHOLDERS ? (PLACEHOLDERS[resolved.kind] ?? null) : new Map();
  }
}

/** A value to call with: the input's first sample, else one of its type's shape, which may not meet a pattern. */
export function exampleValueOf({ variable, type, isRequired }: WireInput): Json | undefined {
  return samplesOf(variable)[0] ?? (isRequired ? placeholderOf(type, []) : defaultOf(type));
}
