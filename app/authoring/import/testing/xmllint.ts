import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Which of the documents are valid against the first of some XSDs. Undefined where xmllint refuses the XSD itself. */
export function xmllintVerdicts(
  schemas: Record<string, string>,
  documents: readonly string[],
): boolean[] | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'typeloom-xsd-'));
  try {
    const files = documents.map((text, index): [string, string] => [`${index}.xml`, text]);
    for (const [name, text] of [...Object.entries(schemas), ...files]) writeFileSync(join(cwd, name), text);
    const args = [
      '--nonet',
      '--noout',
      '--schema',
      Object.keys(schemas)[0] ?? '',
      ...files.map(([name]) => name),
    ];
    const { stderr, error } = spawnSync('xmllint', args, { cwd, encoding: 'utf8' });
    if (error)
      throw new Error('These tests need xmllint, which Debian has in libxml2-utils.', { cause: error });
    const lines = new Set(stderr.split('\n'));
    return stderr.includes('failed to compile')
      ? undefined
      : files.map(([name]) => lines.has(`${name} validates`));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const xsd = (content: string, attributes = ''): string =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;
