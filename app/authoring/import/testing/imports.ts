import { expect } from 'vitest';
import { readDocument, writeDocument } from '../../../engine/formats/documents.ts';
import { RunError } from '../../../engine/json/errors.ts';
import { DEFAULT_OPTIONS } from '../../../engine/json/options.ts';
import { readValue } from '../../../engine/runtime/read.ts';
import { writeValue } from '../../../engine/runtime/write.ts';
import { parseDefinitions } from '../../../engine/schema/from-schema.ts';
import type { Type } from '../../../engine/types/model.ts';
import { exact, loose } from '../../../engine/types/testing/schemas.ts';
import { type ImportSettings, readTypes } from '../read-types.ts';

function refusal(error: unknown): string {
  if (error instanceof RunError) return error.message;
  throw error;
}

/** Imports files, each a text or a value. What goes through the root type comes back, or else the words of its refusal. */
export function importFiles(files: Record<string, unknown>, settings?: ImportSettings) {
  const given = Object.entries(files).map(([path, content]) => ({
    path,
    text: typeof content === 'string' ? content : JSON.stringify(content),
  }));
  const result = readTypes(given, settings);
  const { definitions, problems } = parseDefinitions(result.defs);
  expect(problems).toEqual([]);
  const type: Type = { kind: 'named', name: result.roots[0] ?? '', definitions };

  function through(value: unknown) {
    const { json, faults } = writeValue(
      type,
      readValue(type, exact(value), DEFAULT_OPTIONS),
      DEFAULT_OPTIONS,
    );
    if (faults[0]) throw new RunError([faults[0]]);
    return json;
  }
  return {
    ...result,
    type,
    lost: result.losses.map(({ type, keys, message }) => `${[type, ...keys].join('.')}: ${message}`),
    schemas: loose(new Map(result.defs)) as Record<string, Record<string, unknown>>,
    copy(value: unknown): unknown {
      try {
        return loose(through(value));
      } catch (error) {
        return refusal(error);
      }
    },
    toXml: (value: unknown): Promise<string> =>
      (async () => (await writeDocument(through(value), { format: 'xml', type })).text)().catch(refusal),
    fromXml: (text: string): Promise<unknown> =>
      readDocument(text, { format: 'xml', type }).then(({ json }) => loose(json), refusal),
  };
}
