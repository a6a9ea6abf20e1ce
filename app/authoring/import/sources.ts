// Finds the schemas in a JSON Schema or OpenAPI document, and what its references point at.
import { getAt, isJsonObject, type Json, type JsonObject, pointerTo } from '../../engine/json/index.ts';
import { KEYWORDS, stepsOfReference, UNSUPPORTED_KEYWORDS } from '../../engine/schema/index.ts';

export interface SchemaDialect {
  /** As the user is told, such as "OpenAPI 3.0". */
  name: string;
  isApi: boolean;
  /** Before draft 2019-09, whatever stands beside a `$ref` has no effect. */
  ignoresBesideReference: boolean;
}

/** A schema that becomes a named type: its place in the document and the name it asks for. */
export interface NamedSchema {
  at: string;
  wish: string;
}

export function dialectOf(root: JsonObject): SchemaDialect {
  const api = root.get('openapi') ?? root.get('swagger');
  if (typeof api === 'string' || typeof api === 'number') {
    const [major, minor = '0'] = String(api).split('.');
    return {
      name: `OpenAPI ${major}.${minor}`,
      isApi: true,
      ignoresBesideReference: major === '2' || minor === '0',
    };
  }
  const [, early, late] = /draft-0(\d)|draft\/(\d{4}-\d\d)/.exec(String(root.get('$schema'))) ?? [];
  const draft = early ?? late;
  return {
    name: draft ? `JSON Schema draft ${draft}` : 'JSON Schema',
    isApi: false,
    ignoresBesideReference: early !== undefined,
  };
}

function entriesAt(root: Json, at: string): NamedSchema[] {
  const table = getAt(root, at) as Json | undefined;
  return isJsonObject(table)
    ? Array.from(table.keys(), (key) => ({ at: pointerTo(at, key), wish: key }))
    : [];
}

/** The schema of a request or response, unless it only refers to one that has a name already. */
function bodySource(root: Json, at: string, wish: string): NamedSchema[] {
  const media = entriesAt(root, `${at}/content`);
  const holder = (media.find((entry) => entry.wish.includes('json')) ?? media[0])?.at ?? at;
  const schema = getAt(root, `${holder}/schema`) as Json | undefined;
  return isJsonObject(schema) && !schema.has('$ref') ? [{ at: `${holder}/schema`, wish }] : [];
}

function operationSources(root: Json): NamedSchema[] {
  const paths = [...entriesAt(root, '/paths'), ...entriesAt(root, '/webhooks')];
  return paths.flatMap((path) =>
    entriesAt(root, path.at).flatMap(({ at, wish: method }) => {
      const id = getAt(root, `${at}/operationId`);
      const name = typeof id === 'string' ? id : `${method} ${path.wish}`;
      const responses = entriesAt(root, `${at}/responses`).flatMap((response) =>
        bodySource(root, response.at, `${name} response ${response.wish === '200' ? '' : response.wish}`),
      );
      return [...bodySource(root, `${at}/requestBody`, `${name} request`), ...responses];
    }),
  );
}

const NAMING_KEYWORDS = ['title', 'description', 'default'];

/** True for a root that says something of values, and is more than a folder of definitions. */
const isSchemaItself = (root: JsonObject): boolean =>
  [...root.keys()].some(
    (key) => (KEYWORDS.has(key) && !NAMING_KEYWORDS.includes(key)) || UNSUPPORTED_KEYWORDS.has(key),
  );

export function namedSchemasOf(root: JsonObject, dialect: SchemaDialect, rootName: string): NamedSchema[] {
  const definitions = ['/$defs', '/definitions', '/components/schemas'].flatMap((at) => entriesAt(root, at));
  if (dialect.isApi) {
    const bodies = ['/components/requestBodies', '/components/responses'].flatMap((at) =>
      entriesAt(root, at),
    );
    return [
      ...definitions,
      ...bodies.flatMap(({ at, wish }) => bodySource(root, at, wish)),
      ...operationSources(root),
    ];
  }
  const title = root.get('title');
  const isOnlyReference =
    root.has('$ref') && !isSchemaItself(new Map([...root].filter(([key]) => key !== '$ref')));
  if (!isSchemaItself(root) || (isOnlyReference && definitions.length > 0)) return definitions;
  return [{ at: '', wish: typeof title === 'string' ? title : rootName }, ...definitions];
}

/** Stands for the document's own address where it gives none. Nothing is ever fetched. */
const NO_ADDRESS = 'file:///document';

function absolute(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference;
}

/** Resolves references by pointer, `$id` and `$anchor`, within one document. */
export class ReferenceIndex {
  private readonly places = new Map<string, string>([[NO_ADDRESS, '']]);
  private readonly bases = new Map<JsonObject, string>();

  constructor(private readonly root: Json) {
    this.index(root, '', NO_ADDRESS);
  }

  private index(node: Json, at: string, outerBase: string): void {
    if (Array.isArray(node)) node.forEach((item, index) => this.index(item, pointerTo(at, index), outerBase));
    if (!isJsonObject(node)) return;
    const id = node.get('$id') ?? node.get('id');
    const address = typeof id === 'string' ? absolute(id, outerBase) : undefined;
    const base = address?.replace(/#.*/s, '') ?? outerBase;
    const anchor = node.get('$anchor');
    if (address !== undefined && !this.places.has(address)) this.places.set(address, at);
    if (typeof anchor === 'string') this.places.set(`${base}#${anchor}`, at);
    if (node.has('$ref')) this.bases.set(node, base);
    for (const [key, child] of node)
      if (typeof child === 'object') this.index(child, pointerTo(at, key), base);
  }

  /** The place that a schema's `$ref` points at; undefined where that is not in the document. */
  targetOf(schema: JsonObject, reference: string): string | undefined {
    const address = absolute(reference, this.bases.get(schema) ?? NO_ADDRESS);
    const [resource = '', fragment = ''] = address.split(/(?=#)/);
    const steps = stepsOfReference(fragment);
    if (!steps) return this.places.get(address);
    // Many documents write pointers from their root even inside a schema that has an `$id`.
    const starts = [this.places.get(resource), reference.startsWith('#') ? '' : undefined];
    return starts
      .flatMap((start) => (start === undefined ? [] : [pointerTo(start, ...steps)]))
      .find((at) => getAt(this.root, at) !== undefined);
  }
}
