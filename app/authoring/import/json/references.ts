// What a `$ref` points at: by pointer, `$id` or anchor, in its own file or in another that is at hand.
import {
  getAt,
  isJsonObject,
  type Json,
  type JsonObject,
  parseJson,
  pointerTo,
} from '../../../engine/json/index.ts';
import { KEYWORDS, stepsOfReference } from '../../../engine/schema/index.ts';
import { inFile, type SchemaFile, type SchemaFiles } from '../files.ts';
import type { MissingFile } from '../imported.ts';
import { dialectOf, type SchemaDialect } from './sources.ts';
import { parseYaml } from './yaml.ts';

export interface JsonDocument {
  file: SchemaFile;
  root: Json;
  dialect: SchemaDialect;
}

export interface SchemaPlace {
  document: JsonDocument;
  at: string;
}

/** Their values are data, in which `$id` and `$ref` mean nothing. */
const DATA_KEYWORDS = ['enum', 'const', 'default', 'examples', 'example'];
/** Their keys are names, and so no keywords. */
const TABLE_KEYWORDS = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  '$defs',
  'definitions',
  'schemas',
  'responses',
];

export const schemaAt = ({ document, at }: SchemaPlace): Json => getAt(document.root, at) as Json;

function absolute(reference: string, base: string): string {
  if (reference.startsWith('#')) return (base + reference).replace(/#$/, '');
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference;
}

export class References {
  readonly missingFiles = new Map<string, MissingFile>();
  private readonly documents = new Map<SchemaFile, JsonDocument>();
  private readonly places = new Map<string, SchemaPlace>();
  /** For each schema that refers to another: its file, and the address that it is read against. */
  private readonly origins = new Map<JsonObject, { document: JsonDocument; base: string }>();

  /** What stands under an unknown keyword may be no schema, so it has the last claim to an address. */
  private readonly postponed: (() => void)[] = [];

  constructor(private readonly files: SchemaFiles) {}

  /** A file that declares no dialect has that of the one that refers to it. */
  load(file: SchemaFile, inherited?: SchemaDialect): JsonDocument {
    const known = this.documents.get(file);
    if (known) return known;
    const root = inFile(file, () =>
      /^\s*[{[]/.test(file.text) ? parseJson(file.text) : parseYaml(file.text),
    );
    const own = isJsonObject(root) ? root : new Map<string, Json>();
    const isDeclared = ['$schema', 'openapi', 'swagger'].some((keyword) => own.has(keyword));
    const document = { file, root, dialect: isDeclared ? dialectOf(own) : (inherited ?? dialectOf(own)) };
    const address = absolute(`./${encodeURI(file.path)}`, 'file:///files/');
    this.documents.set(file, document);
    this.places.set(address, { document, at: '' });
    this.index(root, { document, at: '' }, address, false);
    for (const visit of this.postponed) visit();
    this.postponed.length = 0;
    return document;
  }

  private index(node: Json, place: SchemaPlace, outerBase: string, isTable: boolean): void {
    if (!Array.isArray(node) && !isJsonObject(node)) return;
    const base = isJsonObject(node) && !isTable ? this.register(node, place, outerBase) : outerBase;
    for (const [step, child] of node.entries()) {
      const keyword = isTable ? '' : String(step);
      if (typeof child !== 'object' || DATA_KEYWORDS.includes(keyword)) continue;
      const holdsNames = TABLE_KEYWORDS.includes(keyword);
      const visit = (): void =>
        this.index(child, { ...place, at: pointerTo(place.at, step) }, base, holdsNames);
      if (isTable || holdsNames || typeof step === 'number' || KEYWORDS.has(keyword)) visit();
      else this.postponed.push(visit);
    }
  }

  /** Gives the address against which the schema's references are read. */
  private register(schema: JsonObject, place: SchemaPlace, outerBase: string): string {
    const { document } = place;
    const isIgnored = document.dialect.ignoresBesideReference && schema.has('$ref') && place.at !== '';
    const id = isIgnored ? undefined : (schema.get('$id') ?? schema.get('id'));
    const address = typeof id === 'string' ? absolute(id, outerBase) : undefined;
    const base = address?.replace(/#.*/s, '') ?? outerBase;
    if (address !== undefined && !this.places.has(address)) this.places.set(address, place);
    for (const anchor of [schema.get('$dynamicAnchor'), schema.get('$anchor')])
      if (typeof anchor === 'string') this.places.set(`${base}#${anchor}`, place);
    if (['$ref', '$dynamicRef', '$recursiveRef'].some((keyword) => schema.has(keyword)))
      this.origins.set(schema, { document, base });
    return base;
  }

  /** Where a reference in a schema leads. Undefined where that is in none of the files. */
  targetOf(schema: JsonObject, reference: string): SchemaPlace | undefined {
    const origin = this.origins.get(schema);
    if (!origin) return undefined;
    const [resource = '', fragment = '#'] = absolute(reference, origin.base).split(/(?=#)/);
    const start = this.places.get(resource) ?? this.otherFile(reference.replace(/#.*/s, ''), origin.document);
    const steps = stepsOfReference(fragment);
    if (!steps) return this.places.get(resource + fragment) ?? this.anchorIn(start?.document, fragment);
    // Many documents write pointers from their root even inside a schema that has an `$id`.
    const starts = [
      start ?? [],
      reference.startsWith('#') ? { document: origin.document, at: '' } : [],
    ].flat();
    return starts
      .map(({ document, at }) => ({ document, at: pointerTo(at, ...steps) }))
      .find((place) => schemaAt(place) !== undefined);
  }

  private anchorIn(document: JsonDocument | undefined, fragment: string): SchemaPlace | undefined {
    return [...this.places].find(
      ([address, place]) => place.document === document && address.endsWith(fragment),
    )?.[1];
  }

  private otherFile(location: string, from: JsonDocument): SchemaPlace | undefined {
    const file = this.files.find(location, from.file);
    if (file) return { document: this.load(file, from.dialect), at: '' };
    this.missingFiles.set(location, { location, neededBy: from.file.path });
    return undefined;
  }

  /** The files that the references of a document name. */
  filesNamedBy(document: JsonDocument): JsonDocument[] {
    return [...this.origins].flatMap(([schema, origin]) => {
      const reference = schema.get('$ref');
      if (origin.document !== document || typeof reference !== 'string' || reference.startsWith('#'))
        return [];
      const [resource = ''] = absolute(reference, origin.base).split('#');
      const file =
        this.places.get(resource)?.document.file ??
        this.files.find(reference.replace(/#.*/s, ''), document.file);
      const named = file && this.documents.get(file);
      return named && named !== document ? named : [];
    });
  }
}
