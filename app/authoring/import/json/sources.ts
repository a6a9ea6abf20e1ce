// Finds the schemas in a JSON Schema or OpenAPI document.
import { getAt, isJsonObject, type Json, type JsonObject, pointerTo } from '../../../engine/json/index.ts';
import { KEYWORDS, UNSUPPORTED_KEYWORDS } from '../../../engine/schema/index.ts';

export interface SchemaDialect {
  /** As the user is told, such as "OpenAPI 3.0". */
  name: string;
  isApi: boolean;
  /** Before draft 2019-09, whatever stands beside a `$ref` has no effect. */
  ignoresBesideReference: boolean;
  /** 4, 6 or 7, for a document that declares one of those drafts. */
  earlyDraft?: number;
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
    earlyDraft: early === undefined ? undefined : Number(early),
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

export function namedSchemasOf(root: Json, dialect: SchemaDialect, rootName: string): NamedSchema[] {
  if (!isJsonObject(root)) return typeof root === 'boolean' ? [{ at: '', wish: rootName }] : [];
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
    String(root.get('$ref')).startsWith('#') &&
    !isSchemaItself(new Map([...root].filter(([key]) => key !== '$ref')));
  // A schema that says nothing takes every value, but any other document without keywords is data.
  const takesAll = definitions.length === 0 && (root.size === 0 || root.has('$schema'));
  if (isSchemaItself(root) ? isOnlyReference && definitions.length > 0 : !takesAll) return definitions;
  return [{ at: '', wish: typeof title === 'string' ? title : rootName }, ...definitions];
}
