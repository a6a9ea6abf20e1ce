// The schemas among files that a user chose, which may be a whole folder or a zip with much else in it.
import { unzipSync } from 'fflate/browser';
import { LIMITS, raise, RunError } from '../../engine/json/index.ts';
import { inFile, type SchemaFile, schemaText } from './files.ts';

export interface ChosenFile {
  path: string;
  bytes: Uint8Array;
}

const isXsd = (path: string): boolean => /\.xsd$/i.test(path);

/** False for what a folder or a zip holds besides schemas, macOS's shadow files among it. */
export const mayHoldSchemas = (path: string): boolean =>
  /\.(?:xsd|json|ya?ml|zip)$/i.test(path) &&
  !/(?:^|\/)(?:__MACOSX|node_modules|\.[^/.][^/]*)(?:\/|$)/.test(path);

function unzipped({ path, bytes }: ChosenFile): ChosenFile[] {
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const isWanted = mayHoldSchemas(name) && !/\.zip$/i.test(name);
    if (isWanted && (size += originalSize) > LIMITS.documentBytes)
      raise(
        'limit',
        `The schemas in ${path} unpack to more than ${LIMITS.documentBytes / 2 ** 20} MB, which is the limit.`,
      );
    return isWanted;
  };
  try {
    return Object.entries(unzipSync(bytes, { filter })).map(([name, content]) => ({
      path: name,
      bytes: content,
    }));
  } catch (error) {
    if (error instanceof RunError) throw error;
    return raise('wrong-type', `${path} is damaged or encrypted. Unpack it, and choose its folder.`);
  }
}

/** Where there are XSDs, only they count. Throws a `RunError` where there is no schema. */
export function schemaFilesAmong(chosen: readonly ChosenFile[]): SchemaFile[] {
  const files = chosen.flatMap((file) => (/\.zip$/i.test(file.path) ? unzipped(file) : file));
  const xsds = files.filter(({ path }) => isXsd(path));
  if (files.length === 0) raise('wrong-type', 'There is no .xsd, .json or .yaml file in it.');
  return (xsds.length > 0 ? xsds : files)
    .map(({ path, bytes }) => ({ path, text: inFile({ path }, () => schemaText(bytes)) }))
    .sort((left, right) => left.path.localeCompare(right.path, 'en'));
}
