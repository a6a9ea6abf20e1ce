import {
  freeName,
  getAt,
  isJsonObject,
  type Json,
  type JsonObject,
  nameFault,
  parentOf,
  parseJson,
  pointerTo,
  raise,
  type Schema,
  setAt,
  stepsOf,
  type Table,
} from '../../engine/json/index.ts';
import { asTypeName } from '../../engine/project/index.ts';
import {
  circularNames,
  definitionPointer,
  KEYWORDS,
  mapSubschemas,
  parseDefinitions,
  referenceTo,
} from '../../engine/schema/index.ts';
import { convertNullable, modernize } from './modernize.ts';
import {
  type SchemaDialect,
  dialectOf,
  ReferenceIndex,
  type NamedSchema,
  namedSchemasOf,
} from './sources.ts';
import { parseYaml } from './yaml.ts';

/** Something in the document that the imported types do not keep. */
export interface Loss {
  type: string;
  /** The keys that lead to it inside that type. */
  keys: string[];
  message: string;
}

export interface ImportedTypes {
  dialect: string;
  /** They refer only to each other, and have no problems. */
  defs: Table<Schema>;
  /** The name in the document, for each type whose name had to be adapted. */
  originalNames: Table<string>;
  losses: Loss[];
}

/** The keys of the data among the steps of a pointer into a schema. */
function keysAlong([step, next, ...rest]: string[]): string[] {
  if (next === undefined) return [];
  return step === 'properties' ? [next, ...keysAlong(rest)] : keysAlong([next, ...rest]);
}

function lossAt(at: string, message: string): Loss {
  const [, type = '', ...steps] = stepsOf(at);
  return { type, keys: keysAlong(steps), message };
}

class Conversion {
  readonly defs = new Map<string, Schema>();
  readonly originalNames = new Map<string, string>();
  readonly losses: Loss[] = [];
  /** The name of each place that becomes a type. References add to it while it is worked through. */
  private readonly names = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly references: ReferenceIndex;

  constructor(
    private readonly root: JsonObject,
    private readonly dialect: SchemaDialect,
  ) {
    this.references = new ReferenceIndex(root);
  }

  run(sources: NamedSchema[]): void {
    // Names that are fine as they stand are reserved first, so that no adapted name takes one of them.
    for (const source of sources) if (source.at !== '' && !nameFault(source.wish)) this.nameOf(source);
    for (const source of sources) this.defs.set(this.nameOf(source), true);
    for (const [at, name] of this.names)
      this.defs.set(name, this.convert(getAt(this.root, at) as Json, definitionPointer(name)));
  }

  private nameOf({ at, wish }: NamedSchema): string {
    const known = this.names.get(at);
    if (known !== undefined) return known;
    const name = freeName(nameFault(wish) ? asTypeName(wish) : wish, (candidate) =>
      this.taken.has(candidate),
    );
    this.names.set(at, name);
    this.taken.add(name);
    if (name !== wish && wish === stepsOf(at).at(-1)) this.originalNames.set(name, wish);
    return name;
  }

  private convert(original: Json, at: string): Schema {
    if (!isJsonObject(original)) return original;
    const lose = (message: string): void => void this.losses.push(lossAt(at, message));
    const own = modernize(original, this.dialect, lose);
    const lossesBefore = this.losses.length;
    const schema = mapSubschemas(own, (inner, steps) => this.convert(inner, pointerTo(at, ...steps)));

    // Variants that lost what told them apart could match twice.
    const variants = schema.get('oneOf');
    if (
      variants &&
      !schema.has('anyOf') &&
      (this.losses.length > lossesBefore || original.has('discriminator'))
    ) {
      schema.set('anyOf', variants).delete('oneOf');
      lose('The first variant that matches is taken, where the document asks that exactly one does.');
    }

    const reference = schema.get('$ref');
    if (typeof reference === 'string') {
      const target = this.references.targetOf(original, reference);
      if (target !== undefined)
        schema.set('$ref', referenceTo(this.nameOf({ at: target, wish: nameForPlace(target) })));
      else if (schema.delete('$ref'))
        lose(`"${reference}" is not in this document, so Json stands in its place.`);
    }
    return convertNullable(schema);
  }
}

/** A name for a schema that has none, from the last keys that lead to it. */
function nameForPlace(at: string): string {
  const isTelling = (step: string): boolean =>
    !['properties', '$defs', 'definitions', 'components', 'schemas', 'schema'].includes(step);
  return asTypeName(stepsOf(at).filter(isTelling).slice(-2).join(' ') || 'Root');
}

/** A base type that lists its own subtypes leads back to itself. It keeps its keys and loses the list. */
function withoutSubtypeLists(defs: Table<Schema>, losses: Loss[]): Table<Schema> {
  const opened = new Map(defs);
  for (const name of circularNames(defs)) {
    const schema = defs.get(name);
    if (!isJsonObject(schema) || !(schema.has('oneOf') || schema.has('anyOf'))) continue;
    opened.set(name, new Map([...schema].filter(([keyword]) => keyword !== 'oneOf' && keyword !== 'anyOf')));
    losses.push({
      type: name,
      keys: [],
      message: 'Its variants are defined by this type itself, so they are left out.',
    });
  }
  return opened;
}

const isKeywordAt = (at: string): boolean =>
  KEYWORDS.has(stepsOf(at).at(-1) ?? '') && !/\/(?:properties|\$defs)$/.test(parentOf(at));

/** An empty schema can be at fault only through what a keyword around it merges into it. */
function mergerAround(root: object, at: string): string | undefined {
  if (at === '') return undefined;
  const mergers = ['$ref', 'allOf', 'anyOf', 'oneOf'].map((keyword) => pointerTo(at, keyword));
  return (
    mergers.find((merger) => isKeywordAt(merger) && getAt(root, merger) !== undefined) ??
    mergerAround(root, parentOf(at))
  );
}

/** Takes out whatever the checker would flag. Each round removes something, so the rounds end. */
function withoutProblems(defs: Table<Schema>, losses: Loss[]): Table<Schema> {
  let project = { $defs: defs };
  for (const problem of parseDefinitions(defs).problems) {
    const { message } = problem;
    const faulty = getAt(project, problem.at) as Json | undefined;
    const isEmptySchema = isJsonObject(faulty) && faulty.size === 0 && !isKeywordAt(problem.at);
    const at = isEmptySchema ? mergerAround(project, problem.at) : problem.at;
    if (faulty === undefined || at === undefined) continue;
    const keyword = stepsOf(at).at(-1);
    const isKeyword = isKeywordAt(at);
    losses.push(
      lossAt(at, `${message} ${isKeyword ? `"${keyword}" is left out.` : 'Json stands in its place.'}`),
    );
    project = setAt(project, at, isKeyword ? undefined : new Map());
  }
  return project.$defs === defs ? defs : withoutProblems(project.$defs, losses);
}

/**
 * Reads the types in a JSON Schema (drafts 4 to 2020-12) or OpenAPI document, as JSON or YAML. `rootName` names a
 * root schema that has no title. Throws a `RunError` for a text that holds none. It sends no request.
 */
export function readTypes(text: string, rootName = 'Imported'): ImportedTypes {
  const root = /^\s*[{[]/.test(text) ? parseJson(text) : parseYaml(text);
  const dialect = isJsonObject(root) ? dialectOf(root) : undefined;
  const sources = isJsonObject(root) && dialect ? namedSchemasOf(root, dialect, asTypeName(rootName)) : [];
  if (!isJsonObject(root) || !dialect || sources.length === 0) {
    raise(
      'wrong-type',
      dialect?.isApi
        ? 'This OpenAPI description has no schemas in it.'
        : 'This is not a JSON Schema or an OpenAPI description. For a sample of data, use New type and then From a sample.',
    );
  }
  const conversion = new Conversion(root, dialect);
  conversion.run(sources);
  const { originalNames, losses } = conversion;
  const defs = withoutProblems(withoutSubtypeLists(conversion.defs, losses), losses);
  return { dialect: dialect.name, defs, originalNames, losses };
}
