// JSON Schemas (drafts 4 to 2020-12) and OpenAPI descriptions, in JSON or YAML, as named types.
import {
  isJsonObject,
  type Json,
  type JsonObject,
  nameFault,
  pointerTo,
  raise,
  type Schema,
  stepsOf,
} from '../../../engine/json/index.ts';
import { asTypeName } from '../../../engine/project/index.ts';
import { definitionPointer, holdsRules, mapSubschemas, referenceTo } from '../../../engine/schema/index.ts';
import { fileNameOf, isUrl, type SchemaFiles } from '../files.ts';
import { type ImportedTypes, TypeNames } from '../imported.ts';
import { convertNullable, modernize } from './modernize.ts';
import { type JsonDocument, References, schemaAt, type SchemaPlace } from './references.ts';
import {
  approximateUnevaluated,
  flattenKeyChoices,
  keepOtherKinds,
  typeKeysOfOnePattern,
} from './reshape.ts';
import { Losses, settle } from './settle.ts';
import { namedSchemasOf, type SchemaDialect } from './sources.ts';

/** A schema gives a value its type, adds to a type that another has given, or only tests the value. */
type Role = 'type' | 'addition' | 'rule';

const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];

const stemOf = ({ file }: JsonDocument): string => fileNameOf(file.path).replace(/\..*/s, '');

/** A name for a schema that has none, from the last keys that lead to it. */
function nameForPlace({ document, at }: SchemaPlace): string {
  const isTelling = (step: string): boolean =>
    !['properties', '$defs', 'definitions', 'components', 'schemas', 'schema'].includes(step);
  return asTypeName(stepsOf(at).filter(isTelling).slice(-2).join(' ') || stemOf(document) || 'Root');
}

class Conversion {
  readonly defs = new Map<string, Schema>();
  readonly names = new TypeNames();
  readonly losses = new Losses();
  /** Each place that becomes a type, by its name. References add to it while it is worked through. */
  private readonly places = new Map<string, SchemaPlace>();
  private readonly named = new Map<JsonDocument, Map<string, string>>();

  constructor(private readonly references: References) {}

  run(sources: (SchemaPlace & { wish: string })[]): void {
    // Names that are fine as they stand are reserved first, so that no adapted name takes one of them.
    for (const source of sources)
      if (source.at !== '' && !nameFault(source.wish)) this.nameOf(source, source.wish);
    for (const source of sources) this.defs.set(this.nameOf(source, source.wish), true);
    for (const [name, place] of this.places)
      this.defs.set(
        name,
        this.convert(schemaAt(place), definitionPointer(name), place.document.dialect, 'type'),
      );
  }

  nameOf(place: SchemaPlace, wish = nameForPlace(place)): string {
    const { document, at } = place;
    const names = this.named.get(document) ?? new Map<string, string>();
    const name = names.get(at) ?? this.names.take([wish], wish === stepsOf(at).at(-1) ? wish : undefined);
    this.named.set(document, names.set(at, name));
    this.places.set(name, place);
    return name;
  }

  referredToBy(schema: JsonObject): SchemaPlace | undefined {
    const reference = REFERENCE_KEYWORDS.map((keyword) => schema.get(keyword)).find(
      (value) => value !== undefined,
    );
    return typeof reference === 'string' ? this.references.targetOf(schema, reference) : undefined;
  }

  private convert(original: Json, at: string, dialect: SchemaDialect, role: Role): Schema {
    if (!isJsonObject(original)) return original;
    const own = modernize(original, dialect, (message) => this.losses.note(at, message));
    const follow = (schema: JsonObject): Json | undefined => {
      const target = this.referredToBy(schema);
      return target && schemaAt(target);
    };
    approximateUnevaluated(own, original, follow, (message) => this.losses.loosen(at, message));
    if (role !== 'rule') [flattenKeyChoices, typeKeysOfOnePattern].forEach((step) => step(own));
    if (role === 'type') keepOtherKinds(own);

    const roleUnder = (keyword: string): Role => {
      if (role === 'rule' || holdsRules(own, keyword)) return 'rule';
      const isTyped = role === 'addition' || own.has('type');
      return isTyped && ['allOf', 'anyOf', 'oneOf'].includes(keyword) ? 'addition' : 'type';
    };
    const schema = mapSubschemas(own, (inner, steps) =>
      this.convert(inner, pointerTo(at, ...steps), dialect, roleUnder(String(steps[0]))),
    );
    this.convertReference(schema, original, at);
    return convertNullable(schema);
  }

  private convertReference(schema: JsonObject, original: JsonObject, at: string): void {
    const [keyword, ...others] = REFERENCE_KEYWORDS.filter((name) => typeof schema.get(name) === 'string');
    if (keyword === undefined) return;
    const reference = String(schema.get(keyword));
    const target = this.referredToBy(original);
    for (const dynamic of [keyword, ...others].filter((name) => name !== '$ref')) {
      schema.delete(dynamic);
      this.losses.loosen(
        at,
        `"${dynamic}" cannot be enforced as it stands. ${dynamic === keyword ? 'It always means the schema that it names.' : 'It is left out.'}`,
      );
    }
    if (target) return void schema.set('$ref', referenceTo(this.nameOf(target)));
    schema.delete('$ref');
    const cause = isUrl(reference) ? 'is an address, and nothing is fetched' : 'is in none of the files';
    this.losses.loosen(at, `"${reference}" ${cause}, so Json stands in its place.`);
  }
}

/** With `startsAtFirst` the first file's root comes first. Otherwise the files that no other refers to do. */
export function readJsonSchemas(
  files: SchemaFiles,
  { startsAtFirst }: { startsAtFirst: boolean },
): ImportedTypes {
  const references = new References(files);
  const given = files.given.map((file) => references.load(file));
  const named = new Set(
    given.length > 1 ? given.flatMap((document) => references.filesNamedBy(document)) : [],
  );
  const isTop = (document: JsonDocument): boolean =>
    !named.has(document) || (startsAtFirst && document === given[0]);
  const documents = [...given.filter(isTop), ...given.filter((document) => !isTop(document))];
  const sources = documents.flatMap((document) =>
    namedSchemasOf(document.root, document.dialect, asTypeName(stemOf(document) || 'Imported')).map(
      (source) => ({ ...source, document }),
    ),
  );
  const [first] = sources;
  if (!first) {
    raise(
      'wrong-type',
      given[0]?.dialect.isApi
        ? 'This OpenAPI description has no schemas in it.'
        : 'This is not a JSON Schema, an OpenAPI description or an XSD. For a sample of data, use New type and then From a sample.',
    );
  }
  const conversion = new Conversion(references);
  const rootPlaces = documents.filter(isTop).flatMap((document) => {
    const whole = sources.find((source) => source.document === document && source.at === '');
    return whole ?? (isJsonObject(document.root) ? conversion.referredToBy(document.root) : undefined) ?? [];
  });
  conversion.run([...sources, ...rootPlaces.map((place) => ({ wish: nameForPlace(place), ...place }))]);
  const { losses, names } = conversion;
  return {
    dialect: first.document.dialect.name,
    defs: settle(conversion.defs, losses),
    roots: [...new Set(rootPlaces.map((place) => conversion.nameOf(place)))],
    originalNames: names.originals,
    losses: losses.list,
    missingFiles: [...references.missingFiles.values()],
  };
}
