import { LIMITS } from '../json/limits.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import { isJsonObject, type Schema } from '../json/values.ts';
import { letsNullThrough } from '../runtime/constraints.ts';
import {
  admitsNull,
  dictionaryOf,
  type Field,
  JSON_TYPE,
  listOf,
  NULL,
  RESPONSE,
  type Type,
  UNKNOWN,
} from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import type { JsonKind } from '../types/rules.ts';
import { canJoinPattern } from './constraints.ts';
import { isBinaryEncoding, KEYWORDS, kindOfFormat, RESPONSE_FORMAT, SIMPLE_SPELLINGS } from './keywords.ts';
import { covers, declaredKinds, impliedKinds, isStructural, structuralKeywords } from './kinds.ts';
import {
  membersOf,
  nameOfPart,
  withOnlyKeywords,
  type Part,
  partsOf,
  type SchemaReading,
  schemaProblem,
  valuesOf,
} from './parts.ts';
import { definitionPointer } from './references.ts';
import { type TraitReading, withTraits } from './traits.ts';

/** The type of the schema `false`, which no value fits. */
const NOTHING: Type = { kind: 'json', constraints: { enum: [] } };

/** Merging can multiply variants and definitions without end, so the work that it may cause is bounded. */
const MERGE_BUDGET = 200_000;

export interface Building extends SchemaReading {
  /** The stored schema of a named type that may be merged into another. */
  schemaOf: (name: string) => Schema | undefined;
  /** The type behind a name, built now if its turn has not come. */
  definitionOf: (name: string) => Type;
  /** Told of each finished type, for checks that must wait until all names are defined. */
  onBuilt: (type: Type, parts: Part[]) => void;
}

/** Turns schemas into types. One builder serves one parse. */
export class TypeBuilder {
  /** The merges under way, each by the places of its parts. */
  private readonly merges = new Set<string>();
  private mergedParts = 0;
  /** The merges that could not be made. */
  readonly refusals: Problem[] = [];

  private readonly reading: TraitReading;

  constructor(private readonly context: Building) {
    this.reading = { ...context, mayBeNull: (type) => this.mayBeNull(type) };
  }

  fromSchema(schema: Schema, at: string): Type {
    return this.build(partsOf(schema, at, this.context));
  }

  private build(parts: Part[]): Type {
    const type = this.buildUnchecked(parts);
    this.context.onBuilt(type, parts);
    return type;
  }

  private buildUnchecked(parts: Part[]): Type {
    if (parts.length > 1 || this.merges.size > 0) this.mergedParts += parts.length;
    if (this.mergedParts > MERGE_BUDGET || this.merges.size > LIMITS.nesting) {
      return this.refuse(parts, 'This type is merged from too many others. Write some of them out.');
    }
    const patterns = [...new Set(valuesOf(parts, 'pattern').map(String))];
    if (patterns.length > 1 && !patterns.every(canJoinPattern)) {
      return this.refuse(
        parts,
        'Patterns that refer to their own groups cannot be merged. Write them as one.',
      );
    }
    const [name] = parts.flatMap((part) => nameOfPart(part) ?? []);
    if (name !== undefined) return this.buildReference(name, parts);
    const choice = parts.find(({ keywords }) => keywords.has('oneOf') || keywords.has('anyOf'));
    return choice ? this.buildChoice(choice, parts) : this.buildKinds(parts);
  }

  private withTraits(type: Type, parts: Part[]): Type {
    return withTraits(type, parts, this.reading);
  }

  private refuse(parts: Part[], message: string): Type {
    const problem = schemaProblem('unsupported-schema', parts[0]?.at ?? '', message);
    this.refusals.push(problem);
    this.context.report(problem);
    return UNKNOWN;
  }

  /** A reference keeps its name unless what stands beside it changes its structure. */
  private buildReference(name: string, parts: Part[]): Type {
    const named: Type = { kind: 'named', name, definitions: this.context.definitions };
    const others = parts.map((part) =>
      nameOfPart(part) === name
        ? { ...withOnlyKeywords(part, (keyword) => keyword !== '$ref'), annotations: part.annotations }
        : part,
    );
    const beside = structuralKeywords(others);
    const schema = beside.length > 0 ? this.context.schemaOf(name) : undefined;
    if (schema === undefined) return this.withTraits(named, others);

    const inherited = partsOf(schema, definitionPointer(name), this.context).map((part) =>
      withOnlyKeywords(part, (keyword) => keyword !== 'title' && keyword !== 'description'),
    );
    const allowed = declaredKinds(others);
    const isRestated =
      beside.every((keyword) => keyword === 'type') &&
      allowed !== undefined &&
      declaredKinds(inherited)?.every((kind) => covers(allowed, kind));
    if (isRestated) return this.withTraits(named, others);

    const merge = `${name} ${[...new Set(parts.map(({ at }) => at))].sort().join(' ')}`;
    if (this.merges.has(merge)) {
      return this.refuse(parts, `${name} is merged into a part of itself. Give that part a name of its own.`);
    }
    this.merges.add(merge);
    // The definition takes the place of the reference, so that its keys come in that order.
    const position = parts.findIndex((part) => nameOfPart(part) === name);
    const type = this.buildUnchecked(others.toSpliced(position + 1, 0, ...inherited));
    this.merges.delete(merge);
    return type;
  }

  /** Structure that stands beside `oneOf` or `anyOf` becomes part of each variant. */
  private buildChoice(choice: Part, parts: Part[]): Type {
    const keyword = choice.keywords.has('oneOf') ? 'oneOf' : 'anyOf';
    const shared = parts
      .map((part) =>
        withOnlyKeywords(
          part,
          (name, value) => isStructural(name, value) && !(part === choice && name === keyword),
        ),
      )
      .filter(({ keywords }) => keywords.size > 0);
    const variants = membersOf(choice, keyword, this.context)
      .filter((member) => declaredKinds([...shared, ...member])?.length !== 0)
      .map((member) => {
        const variant = this.build([...shared, ...member]);
        const title = variant.title ?? member.map(nameOfPart).find((name) => name !== undefined);
        return variant.kind === 'named' || title === undefined ? variant : { ...variant, title };
      });
    return this.withTraits(this.choiceOf(variants, { exclusive: keyword === 'oneOf' }), parts);
  }

  private choiceOf(variants: Type[], { exclusive }: { exclusive: boolean }): Type {
    const rest = variants.filter(
      ({ kind, constraints }) => kind !== 'null' || !letsNullThrough(constraints, this.reading.mayBeNull),
    );
    const [first] = rest;
    if (variants.length === 0) return NOTHING;
    const isNullAmbiguous = (): boolean => variants.filter((variant) => this.mayBeNull(variant)).length > 1;
    if (rest.length === variants.length || (exclusive && isNullAmbiguous()))
      return { kind: 'oneOf', variants, exclusive };
    if (!first) return NULL;
    // Json is never `nullable`, so its rules would be asked of the null too.
    if (rest.length === 1 && first.kind === 'json' && first.constraints?.rules)
      return { kind: 'oneOf', variants: rest, exclusive, nullable: true };
    return makeNullable(rest.length === 1 ? first : { kind: 'oneOf', variants: rest, exclusive });
  }

  private mayBeNull(type: Type): boolean {
    if (type.nullable) return true;
    if (!letsNullThrough(type.constraints, this.reading.mayBeNull)) return false;
    if (type.kind === 'oneOf') return type.variants.some((variant) => this.mayBeNull(variant));
    return type.kind === 'named' ? this.mayBeNull(this.context.definitionOf(type.name)) : admitsNull(type);
  }

  private buildKinds(parts: Part[]): Type {
    const kinds = declaredKinds(parts) ?? impliedKinds(parts);
    if (!kinds) {
      const isBroken = parts.some(({ annotations }) => annotations.has('type') || annotations.has('$ref'));
      return this.withTraits(isBroken ? UNKNOWN : JSON_TYPE, parts);
    }
    if (kinds.length === 0)
      return this.refuse(parts, 'No value can fit this type: its parts ask for different kinds of value.');

    const present = kinds.filter((kind) => kind !== 'null');
    const [only] = present;
    if (!only) return this.withTraits(NULL, parts);
    const nullable = kinds.includes('null') && { nullable: true };
    if (present.length === 1) return this.withTraits({ ...this.buildKind(only, parts), ...nullable }, parts);

    const isAbout = (keyword: string, kind: JsonKind): boolean => {
      const about = KEYWORDS.get(keyword)?.about;
      return about !== undefined && covers([about], kind);
    };
    const variants = present.map((kind) =>
      this.withTraits(
        this.buildKind(kind, parts),
        parts.map((part) => withOnlyKeywords(part, (keyword) => isAbout(keyword, kind))),
      ),
    );
    const common = parts.map((part) => ({
      ...withOnlyKeywords(part, (keyword) => !present.some((kind) => isAbout(keyword, kind))),
      annotations: part.annotations,
    }));
    return this.withTraits({ kind: 'oneOf', variants, exclusive: false, ...nullable }, common);
  }

  private buildKind(kind: Exclude<JsonKind, 'null'>, parts: Part[]): Type {
    const formats = valuesOf(parts, 'format');
    if (kind === 'array') return listOf(this.build(this.partsUnder(parts, 'items')));
    if (kind === 'object') return formats.includes(RESPONSE_FORMAT) ? RESPONSE : this.buildObject(parts);
    const encoding = valuesOf(parts, 'contentEncoding').find(isBinaryEncoding);
    if (kind === 'string' && encoding) return { kind: 'binary', encoding };
    const sharper = formats
      .map(kindOfFormat)
      .find((simple) => simple && SIMPLE_SPELLINGS[simple].type === kind);
    return { kind: sharper ?? kind };
  }

  private partsUnder(parts: Part[], keyword: string): Part[] {
    return parts.flatMap(({ keywords, at }) => {
      const schema = keywords.get(keyword);
      return schema === undefined ? [] : partsOf(schema, pointerTo(at, keyword), this.context);
    });
  }

  /** A key that any part lists is a listed key. What the parts say of extra keys holds for all others. */
  private buildObject(parts: Part[]): Type {
    const listed = new Map<string, Part[]>();
    for (const { keywords, at } of parts) {
      const properties = keywords.get('properties');
      if (!isJsonObject(properties)) continue;
      for (const [key, schema] of properties) {
        const added = partsOf(schema, pointerTo(`${at}/properties`, key), this.context);
        listed.set(key, [...(listed.get(key) ?? []), ...added]);
      }
    }
    const required = new Set(valuesOf(parts, 'required').flat().map(String));
    const rules = valuesOf(parts, 'additionalProperties');
    const isClosed = rules.includes(false);
    const kept =
      rules.length > 0 && !isClosed ? this.build(this.partsUnder(parts, 'additionalProperties')) : undefined;
    if (valuesOf(parts, 'properties').length === 0 && required.size === 0 && !isClosed) {
      return dictionaryOf(kept ?? JSON_TYPE);
    }

    const fields = new Map<string, Field>();
    for (const [key, own] of listed) fields.set(key, { type: this.build(own), required: required.has(key) });
    for (const key of required)
      if (!fields.has(key)) fields.set(key, { type: kept ?? JSON_TYPE, required: true });
    return { kind: 'object', fields, extras: isClosed ? 'refuse' : (kept ?? 'ignore') };
  }
}
