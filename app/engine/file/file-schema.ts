// The shape of a project file. Keys are written in the order in which they stand here.
import * as z from 'zod/mini';
import { ACTION_KINDS, ACTIONS } from '../flow/actions/catalog.ts';
import type { ShapeParts } from '../flow/actions/definition.ts';
import { FORMATS } from '../formats/catalog.ts';
import { DECIMAL_MARKS, LINE_ENDS } from '../formats/file-form.ts';
import { CURRENT_FORMAT } from '../project/model.ts';

// Without this zod tries out `new Function`, which the editor's security policy reports.
z.config({ jitless: true });

const text = z.string();
const optionalText = z.optional(text);
const optionalFlag = z.optional(z.boolean());
const table = (entry: z.ZodMiniType): z.ZodMiniType => z.record(text, entry);

/** A stored type. It is held exactly as it is, and its faults are problems of a project that still opens. */
export const TYPE_SHAPE = z
  .unknown()
  .register(z.globalRegistry, { description: 'A type, as JSON Schema 2020-12.' });

export const MAPPING_SHAPE: z.ZodMiniType = z.lazy(() =>
  z.union([
    text,
    z.strictObject({ as: optionalText, with: z.optional(table(text)), fields: table(MAPPING_SHAPE) }),
    z.strictObject({
      each: text,
      index: optionalText,
      in: text,
      with: z.optional(table(text)),
      where: optionalText,
      to: MAPPING_SHAPE,
    }),
  ]),
);

const actions: z.ZodMiniType = z.lazy(() => {
  const parts: ShapeParts = { text, mapping: MAPPING_SHAPE, actions, table };
  const kinds = ACTION_KINDS.map((kind) =>
    z.strictObject({
      kind: z.literal(kind),
      label: optionalText,
      disabled: optionalFlag,
      ...ACTIONS[kind].shape(parts),
    }),
  );
  return z.array(z.discriminatedUnion('kind', kinds as [(typeof kinds)[number]]));
});

const options = z.strictObject({
  ignoreUnusedKeys: optionalFlag,
  allowImplicitConversion: optionalFlag,
  strictSimpleLists: optionalFlag,
  allowNullAsDefault: optionalFlag,
  serializeNullAsDefault: optionalFlag,
  alwaysWriteFraction: optionalFlag,
  rawCsvText: optionalFlag,
  encoding: optionalText,
  timeZone: optionalText,
  locale: optionalText,
});

const fileForm = z.strictObject({
  format: z.optional(z.enum(FORMATS)),
  separator: optionalText,
  decimal: z.optional(z.enum(DECIMAL_MARKS)),
  dates: optionalText,
  header: optionalFlag,
  empty: z.optional(z.array(text)),
  skipLast: z.optional(z.int().check(z.nonnegative())),
  sheet: optionalText,
  flatten: optionalFlag,
  bom: optionalFlag,
  lineEnd: z.optional(z.enum(LINE_ENDS)),
});

const variable = z.strictObject({
  name: text,
  role: z.optional(z.enum(['input', 'output'])),
  in: z.optional(z.enum(['body', 'path', 'query', 'header', 'cookie', 'env'])),
  key: optionalText,
  description: optionalText,
  file: z.optional(fileForm),
  type: z.optional(TYPE_SHAPE),
  shortened: z.optional(z.boolean()),
  samples: z.optional(z.array(text)),
});

const savedTest = z.strictObject({
  name: text,
  inputs: z.optional(table(text)),
  output: optionalText,
  now: optionalText,
});

const http = z.strictObject({
  method: text,
  path: text,
  versions: z.optional(z.array(text)),
  media: z.optional(z.array(text)),
  status: z.optional(z.int()),
  headers: z.optional(table(text)),
});

const flow = z.strictObject({
  name: text,
  description: optionalText,
  options: z.optional(options),
  http: z.optional(http),
  variables: z.array(variable),
  actions,
  tests: z.optional(z.array(savedTest)),
});

const service = z.strictObject({
  title: optionalText,
  version: optionalText,
  summary: optionalText,
  description: optionalText,
  termsOfService: optionalText,
  contact: z.optional(z.strictObject({ name: optionalText, email: optionalText, url: optionalText })),
  license: z.optional(z.strictObject({ name: text, identifier: optionalText, url: optionalText })),
  defaultVersion: optionalText,
  versionMode: z.optional(z.enum(['uri', 'header', 'query'])),
});

export const PROJECT_SHAPE = z.strictObject({
  $schema: optionalText,
  format: z.literal(CURRENT_FORMAT),
  name: text,
  description: optionalText,
  options: z.optional(options),
  hosts: z.optional(z.array(text)),
  service: z.optional(service),
  $defs: z.optional(table(TYPE_SHAPE)),
  flows: z.array(flow),
});

/** The JSON Schema that is published for project files. Format 2 only adds keys, so it serves for format 1 too. */
export const projectFileSchema = (): object => ({
  ...z.toJSONSchema(z.extend(PROJECT_SHAPE, { format: z.literal([1, CURRENT_FORMAT]) })),
  title: 'Typeloom project',
});
