// Types as TypeScript, for the plain values that `run` takes and gives.
import { type Code, comment, identifier, js, LINE_END, NO_CODE, separated, typeName } from '../code/index.ts';
import type { Options } from '../json/options.ts';
import type { Json } from '../json/values.ts';
import {
  admitsNull,
  defaultOf,
  definitionOf,
  keptExtras,
  type NamedType,
  type ObjectType,
  type Type,
} from '../types/model.ts';

export interface Member {
  key: string;
  type: Type;
  isOptional: boolean;
  description?: string;
}

/** The names that the declarations use themselves. */
const OWN_NAMES = [
  'Inputs',
  'Output',
  'Json',
  'FlowError',
  'FlowProblem',
  'RunOptions',
  'FileFormat',
  'InputFile',
  'RunFileOptions',
  'FileResult',
];
const GLOBAL_NAMES = ['Promise', 'Error', 'Omit', 'Array', 'ReadonlyArray', 'Partial', 'Uint8Array'];

const union = (parts: readonly Code[]): Code =>
  separated([...new Map(parts.map((part) => [part.source, part])).values()], js` | `);

const isLiteral = (json: Json): json is string | number | boolean => typeof json !== 'object';

/** Where a type allows only some simple values, those. */
function literalsOf({ kind, constraints }: Type): Code[] | undefined {
  const allowed = constraints?.const === undefined ? constraints?.enum : [constraints.const];
  const values = allowed?.filter((value) => value !== null);
  // Dates and the like can be written in another spelling than the one that is listed.
  const keepsSpelling = ['string', 'boolean', 'number', 'integer', 'json'].includes(kind);
  if (!keepsSpelling || !values?.length || !values.every(isLiteral)) return undefined;
  return values.map((value) => js`${value}`);
}

/** An input may leave out what has a default, and may be read-only. So each side has declarations of its own. */
export class TypeWriter {
  readonly #named = new Map<string, { alias: Code; type: NamedType }>();

  constructor(
    private readonly side: 'input' | 'output',
    private readonly options: Options,
    /** Shared by both sides. */
    private readonly takenNames: Set<string>,
  ) {
    for (const name of [...OWN_NAMES, ...GLOBAL_NAMES]) takenNames.add(name);
  }

  /** `margin` is the indent of the line on which the type starts. */
  write(type: Type, margin: Code = NO_CODE): Code {
    return union(this.#choices(type, margin));
  }

  object(members: readonly Member[], margin: Code = NO_CODE, ...moreLines: Code[]): Code {
    const inner = js`${margin}  `;
    const lines = members.flatMap(({ key, type, isOptional, description = type.description }) => [
      ...(description ? [comment(description)] : []),
      js`${key}${isOptional ? js`?` : NO_CODE}: ${this.write(type, inner)};`,
    ]);
    const body = [...lines, ...moreLines].map((line) => js`${inner}${line}`);
    return separated([js`{`, ...body, js`${margin}}`], LINE_END);
  }

  /** A declaration for each named type that has been written, and for those that they hold. */
  namedTypes(): Code[] {
    const declarations: Code[] = [];
    for (const { alias, type } of this.#named.values()) {
      const definition = definitionOf(type);
      const words = comment([type.name, definition.description].filter(Boolean).join(': '));
      declarations.push(js`${words}${LINE_END}export type ${alias} = ${this.write(definition)};`);
    }
    return declarations;
  }

  #choices(type: Type, margin: Code): Code[] {
    const { allowNullAsDefault, serializeNullAsDefault } = this.options;
    const takesNull = type.nullable || (this.side === 'input' ? allowNullAsDefault : serializeNullAsDefault);
    const literals = literalsOf(type);
    if (literals) return takesNull || admitsNull(type) ? [...literals, js`null`] : literals;
    return [...this.#kindChoices(type, margin), ...(takesNull ? [js`null`] : [])];
  }

  #kindChoices(type: Type, margin: Code): Code[] {
    const isInput = this.side === 'input';
    switch (type.kind) {
      case 'string':
      case 'guid':
      case 'date':
      case 'dateTime':
      case 'duration':
      case 'binary':
        return [js`string`];
      case 'number':
      case 'integer':
      case 'timeStamp':
        return isInput ? [js`number`, js`bigint`] : [js`number`];
      case 'boolean':
        return [js`boolean`];
      case 'null':
        return [js`null`];
      case 'json':
      case 'unknown':
        return [isInput ? js`unknown` : js`Json`];
      case 'list':
        return [js`${isInput ? js`ReadonlyArray` : js`Array`}<${this.write(type.items, margin)}>`];
      case 'dictionary':
        return [js`{ [key: string]: ${this.write(type.values, margin)} }`];
      case 'object':
        return [this.#objectType(type, margin)];
      case 'oneOf':
        return type.variants.flatMap((variant) => this.#choices(variant, margin));
      case 'named':
        return [this.#aliasOf(type)];
    }
  }

  #objectType(type: ObjectType, margin: Code): Code {
    const members = Array.from(type.fields, ([key, field]) => ({
      key,
      type: field.type,
      isOptional: !field.required || (this.side === 'input' && defaultOf(field.type) !== undefined),
    }));
    // An index signature must cover the listed keys too, so it cannot have the type of the extra ones.
    return this.object(members, margin, ...(keptExtras(type) ? [js`[key: string]: unknown;`] : []));
  }

  /** The user's name where it is free and can mean nothing else. Otherwise a number stands for it. */
  #aliasOf(type: NamedType): Code {
    const known = this.#named.get(type.name);
    if (known) return known.alias;
    const wish = this.side === 'input' ? `${type.name}Input` : type.name;
    const alias = (!this.takenNames.has(wish) && typeName(wish)) || identifier('type', this.takenNames.size);
    this.takenNames.add(alias.source);
    this.#named.set(type.name, { alias, type });
    return alias;
  }
}
