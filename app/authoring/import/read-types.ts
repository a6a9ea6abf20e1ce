import { raise } from '../../engine/json/index.ts';
import { type OpenFile, type SchemaFile, SchemaFiles } from './files.ts';
import type { ImportedTypes } from './imported.ts';
import { readJsonSchemas } from './json/read-json.ts';
import { readXsd } from './xsd/read-xsd.ts';

export interface ImportSettings {
  /** Reads a file that a schema refers to. Without it only the given files count. */
  open?: OpenFile;
  /** The name of a type or an XSD's global element that must be among the types. */
  root?: string;
  /** True where the order of the files was chosen, so that the first one holds the root. */
  startsAtFirst?: boolean;
}

const isXml = ({ text }: SchemaFile): boolean => text.trimStart().startsWith('<');

/**
 * Reads the types in XSDs, or in JSON Schemas and OpenAPI descriptions. Throws a `RunError` for files that hold none,
 * or that cannot be read. It sends no request.
 */
export function readTypes(
  given: readonly SchemaFile[],
  { open, root, startsAtFirst = false }: ImportSettings = {},
): ImportedTypes {
  const files = new SchemaFiles(given, open);
  if (!given.some(isXml)) return readJsonSchemas(files, { startsAtFirst });
  const other = given.find((file) => !isXml(file));
  if (other) raise('wrong-type', `${other.path} is not an XSD, as other files are. Import it by itself.`);
  const found = readXsd(files, { root, startsAtFirst });
  return found.defs.size > 0 ? found : raise('wrong-type', 'This XSD defines no element and no type.');
}

/** The type that a user means by a name: its own, or the one that it has in the files. Roots come first. */
export const typeCalled = ({ roots, defs, originalNames }: ImportedTypes, name: string): string | undefined =>
  [...roots, ...defs.keys()].find((type) => type === name || originalNames.get(type) === name);
