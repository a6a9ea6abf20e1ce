// An input's type without the keys that are not used. Whatever fits the declared type fits the cut one, and gives
// the same values for the keys that are left.
import { freeName } from '../../json/names.ts';
import type { Options } from '../../json/options.ts';
import { variantNames } from '../../types/describe.ts';
import {
  admitsNull,
  defaultOf,
  definitionOf,
  type Definitions,
  type Field,
  isSimple,
  JSON_TYPE,
  keptExtras,
  type NamedType,
  type ObjectType,
  type OneOfType,
  resolve,
  type Type,
} from '../../types/model.ts';
import { keysTestedIn, needsJsonForm } from '../../types/rules.ts';
import type { Place } from './places.ts';

/** The keys that the rules on a type need. Undefined where they may need any. */
function keysForRules(type: Type): Iterable<string> | undefined {
  if (!needsJsonForm(type)) return [];
  const object = resolve(type);
  const keys = object.kind === 'object' && !keptExtras(object) ? keysTestedIn(type) : 'all';
  return keys === 'all' ? undefined : keys;
}

/** What a name stands for, with the traits that were set beside the name. */
function inlined(
  { kind: _kind, name: _name, definitions: _all, ...beside }: NamedType,
  definition: Type,
): Type {
  const traits = Object.entries(beside).filter(([, value]) => value !== undefined && value !== false);
  const annotations = new Map([...(definition.annotations ?? []), ...(beside.annotations ?? [])]);
  return { ...definition, ...Object.fromEntries(traits), ...(annotations.size > 0 && { annotations }) };
}

/** The texts that a required key is limited to, as the key that tells variants apart is. */
function tagsOf(field: Field | undefined): string[] | undefined {
  if (!field?.required || admitsNull(field.type) || defaultOf(field.type) !== undefined) return undefined;
  const { const: only, enum: choices } = field.type.constraints ?? resolve(field.type).constraints ?? {};
  const tags = only === undefined ? choices : [only];
  return resolve(field.type).kind === 'string' && tags?.every((tag) => typeof tag === 'string')
    ? tags
    : undefined;
}

/** The keys by which no value can fit two variants. Undefined where any key might decide. */
function decidingKeys({ variants }: OneOfType, options: Options): Set<string> | undefined {
  const holders = variants.filter((variant) => !isSimple(variant)).map(resolve);
  const keys = new Set<string>();
  for (const [index, one] of holders.entries()) {
    for (const other of holders.slice(index + 1)) {
      const kinds = [one.kind, other.kind];
      if (kinds.includes('list') && kinds.includes('object')) continue;
      // With that option a tag may be null, and then tells nothing.
      if (one.kind !== 'object' || other.kind !== 'object' || options.allowNullAsDefault) return undefined;
      const key = [...one.fields.keys()].find((name) => {
        const [own, others] = [tagsOf(one.fields.get(name)), tagsOf(other.fields.get(name))];
        return own && others && !own.some((tag) => others.includes(tag));
      });
      if (key === undefined) return undefined;
      keys.add(key);
    }
  }
  return keys;
}

/** An object that is being cut. It gets a name if it turns out to hold itself. */
interface Progress {
  kept: readonly string[];
  name?: NamedType;
}

export class Cutter {
  /** The named types that cut types which hold themselves need, beside the project's own. */
  readonly definitions = new Map<string, Type>();
  private readonly open = new Map<Place, Progress>();

  /** With `listsUnused`, unused keys stay as optional Json: not to read by, but to tell people what may be sent. */
  constructor(
    private readonly options: Options,
    private readonly naming: { wish: string; taken: Definitions },
    private readonly listsUnused: boolean,
  ) {}

  /** Gives the type itself where nothing is cut. The `needed` keys of its objects are left as they are. */
  cut(
    type: Type,
    places: readonly Place[],
    needed: readonly string[] = [],
    around: readonly Type[] = [],
  ): Type {
    const tested = keysForRules(type);
    if (!tested || places.every(({ isWhole }) => isWhole) || around.includes(type)) return type;
    const kept = [...needed, ...tested];
    const inner = (part: Type, keys = kept): Type => this.cut(part, places, keys, [...around, type]);
    switch (type.kind) {
      case 'named': {
        const definition = inner(definitionOf(type));
        if (definition === definitionOf(type)) return type;
        return type.constraints && definition.constraints ? type : inlined(type, definition);
      }
      case 'list': {
        const items = inner(type.items, []);
        return items === type.items ? type : { ...type, items };
      }
      case 'dictionary': {
        const values = inner(type.values, []);
        return values === type.values ? type : { ...type, values };
      }
      case 'oneOf': {
        const keys = decidingKeys(type, this.options);
        const variants = keys
          ? type.variants.map((variant) => inner(variant, [...kept, ...keys]))
          : type.variants;
        if (variants.every((variant, index) => variant === type.variants[index])) return type;
        const titles = variantNames(type);
        return {
          ...type,
          variants: variants.map((variant, index) => ({ ...variant, title: titles[index] })),
        };
      }
      case 'object': {
        const place = places.find(({ object }) => object === type);
        return !place || place.isWhole || type.isResponse ? type : this.cutObject(place, kept);
      }
      default:
        return type;
    }
  }

  private cutObject(place: Place, kept: readonly string[]): Type {
    const { object } = place;
    const begun = this.open.get(place);
    // An object inside itself is cut as the outer one is, unless it needs keys which that one may lose.
    if (begun)
      return kept.every((key) => begun.kept.includes(key)) ? (begun.name ??= this.newName()) : object;
    const progress: Progress = { kept };
    this.open.set(place, progress);
    const fields = new Map(
      [...object.fields].flatMap(([key, field]): [string, Field][] =>
        kept.includes(key) ? [[key, field]] : this.cutField(place, key, field),
      ),
    );
    this.open.delete(place);

    const extras = object.extras === 'refuse' ? 'refuse' : 'ignore';
    const isSame =
      extras === object.extras && [...object.fields].every(([key, field]) => fields.get(key) === field);
    const cut: ObjectType = isSame ? object : { ...object, fields, extras, cutFrom: object };
    if (!progress.name) return cut;
    this.definitions.set(progress.name.name, cut);
    return progress.name;
  }

  private cutField(place: Place, key: string, field: Field): [string, Field][] {
    const places = place.used.get(key);
    if (places) {
      const type = this.cut(field.type, places);
      return [[key, type === field.type ? field : { ...field, type }]];
    }
    const { title, description } = field.type;
    return this.listsUnused ? [[key, { type: { ...JSON_TYPE, title, description }, required: false }]] : [];
  }

  private newName(): NamedType {
    const name = freeName(
      this.naming.wish,
      (other) => this.naming.taken.has(other) || this.definitions.has(other),
    );
    this.definitions.set(name, JSON_TYPE);
    return { kind: 'named', name, definitions: this.definitions };
  }
}
