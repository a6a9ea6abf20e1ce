import { readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { Command } from 'commander';
import {
  type ImportedTypes,
  isUrl,
  readTypes,
  type SchemaFile,
  schemaText,
  typeCalled,
} from '../../authoring/import/index.ts';
import { type Json, jsonText, nearestNames, refuseLargeDocument } from '../../engine/json/index.ts';
import { referenceTo } from '../../engine/schema/index.ts';
import { examples } from '../arguments.ts';
import { fileError } from '../input.ts';
import { print } from '../output.ts';
import { say, UsageError } from '../report.ts';

function readSchemaFile(path: string): string {
  try {
    refuseLargeDocument(statSync(path).size);
    return schemaText(readFileSync(path));
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** A schema may name any path, so only a regular file is opened: never a device or a pipe. */
function openReferred(path: string): string | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
  } catch {
    return undefined;
  }
  return readSchemaFile(path);
}

function rootOf(found: ImportedTypes, name: string | undefined): string {
  const names = [...found.roots, ...found.defs.keys()];
  const root = name === undefined ? names[0] : typeCalled(found, name);
  if (root !== undefined) return root;
  const [nearest] = nearestNames(name ?? '', names);
  throw new UsageError(
    `The files have no element or type named ${name}.${nearest ? ` Did you mean ${nearest}?` : ''}`,
  );
}

async function importSchemas(paths: string[], { root }: { root?: string }): Promise<void> {
  const files = paths.map((path): SchemaFile => ({
    path: path.replaceAll(sep, '/'),
    text: readSchemaFile(path),
  }));
  const found = readTypes(files, { open: openReferred, root, startsAtFirst: true });
  // Without one of its own files an XSD's types would let documents through that it refuses.
  const missing =
    found.dialect === 'XSD' ? found.missingFiles.filter(({ location }) => !isUrl(location)) : [];
  if (missing.length > 0)
    throw new UsageError(
      missing.map(({ location, neededBy }) => `${neededBy} needs ${location}, which is missing.`).join('\n'),
    );
  const schema = new Map<string, Json>([
    ['$schema', 'https://json-schema.org/draft/2020-12/schema'],
    ['$ref', referenceTo(rootOf(found, root))],
    ['$defs', new Map(found.defs)],
  ]);
  for (const { type, keys, message } of found.losses)
    say(`Not kept in ${[type, ...keys].join('.')}: ${message}`);
  await print(`${jsonText(schema, { indent: 2 })}\n`);
}

export const command = new Command('import')
  .description('Print the types of XSDs, JSON Schemas or OpenAPI descriptions as one JSON Schema')
  .argument(
    '<file...>',
    'the schemas; the local files that they refer to are read too, and nothing is fetched',
  )
  .option('--root <name>', "the type or XSD element of a whole document (default: the first file's first)")
  .addHelpText('after', examples('import order.xsd > order.schema.json', 'import openapi.yaml --root Pet'))
  .action(importSchemas);
