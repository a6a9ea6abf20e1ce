// Reading and writing a project file, exactly.
import type * as z from 'zod/mini';
import { ACTION_KINDS } from '../flow/actions/catalog.ts';
import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { compareNumbers, isNumeric, numberText } from '../json/numbers.ts';
import { getAt, pointerTo } from '../json/pointer.ts';
import { type Problem, ProjectError } from '../json/problems.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { CURRENT_FORMAT, type Project } from '../project/model.ts';
import { describeJson } from '../runtime/faults.ts';
import { projectFromJson, projectToJson } from './file-json.ts';
import { PROJECT_SHAPE } from './file-schema.ts';
import { migrate } from './migrations.ts';

type Issue = z.core.$ZodIssue;

const REPORTED_FAULTS = 20;
/** zod passes over a key named `__proto__`, so it checks that key under this name. */
const PROTO_STAND_IN = '__proto__\u0000';
const KIND_NAMES = new Map([
  ['string', 'a text'],
  ['boolean', 'true or false'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['array', 'a list'],
]);

const invalid = (at: string, message: string): Problem => ({
  code: 'invalid-project',
  severity: 'error',
  at,
  message,
  fixes: [],
});

function plainCopy(json: Json): unknown {
  if (Array.isArray(json)) return json.map(plainCopy);
  if (!isJsonObject(json)) return isNumeric(json) && typeof json !== 'number' ? NaN : json;
  return Object.fromEntries(
    Array.from(json, ([key, value]) => [key === '__proto__' ? PROTO_STAND_IN : key, plainCopy(value)]),
  );
}

function requirement(issue: Issue, at: string): string {
  if (issue.code === 'invalid_type') return KIND_NAMES.get(issue.expected) ?? 'an object';
  if (issue.code === 'invalid_value')
    return issue.values.map((value) => JSON.stringify(value).replace(/^"(\w+)"$/, '$1')).join(' or ');
  if (issue.code === 'too_small' && issue.inclusive) return `a number of at least ${issue.minimum}`;
  if (issue.code !== 'invalid_union') return 'a number above 0';
  return at.endsWith('/kind')
    ? `one of ${ACTION_KINDS.join(', ')}`
    : 'an expression, or an object with "fields" or "each"';
}

function problemsOf(issue: Issue, file: Json, base = ''): Problem[] {
  const at = pointerTo(
    base,
    ...issue.path.map((step) => (step === PROTO_STAND_IN ? '__proto__' : String(step))),
  );
  const found = getAt(file, at) as Json | undefined;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) =>
      invalid(pointerTo(at, key), `The project file has a key that means nothing at ${pointerTo(at, key)}.`),
    );
  }
  if (issue.code === 'invalid_union' && isJsonObject(found)) {
    // The second shape of a mapping is `fields` and the third `each`. Only the faults of the one meant are of use.
    const meant = issue.errors[['', 'fields', 'each'].findIndex((key) => key !== '' && found.has(key))];
    if (meant) return meant.flatMap((inner) => problemsOf(inner, file, at));
  }
  const actual = found === undefined ? 'it is missing' : `it has ${describeJson(found)}`;
  return [invalid(at, `The project file needs ${requirement(issue, at)} at ${at}, but ${actual}.`)];
}

function readJson(text: string): Json {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    throw new ProjectError([invalid('', `This is not a project file. ${error.message}`)]);
  }
}

/** Throws a ProjectError with `invalid-project` or `newer-format`. A project that is only unfinished opens whole. */
export function parseProject(text: string): Project {
  const json = readJson(text);
  const format = isJsonObject(json) ? json.get('format') : undefined;
  if (!isJsonObject(json) || format === undefined) {
    throw new ProjectError([
      invalid('', 'This is JSON, but not a Typeloom project: it has no "format" key.'),
    ]);
  }
  if (isNumeric(format) && compareNumbers(format, CURRENT_FORMAT) > 0) {
    const message = `This project has format ${numberText(format)}, so a newer Typeloom saved it. This one reads up to format ${CURRENT_FORMAT}. Update Typeloom to open it.`;
    throw new ProjectError([{ ...invalid('/format', message), code: 'newer-format' }]);
  }
  const file = migrate(json);
  const { error } = PROJECT_SHAPE.safeParse(plainCopy(file));
  if (error)
    throw new ProjectError(
      error.issues.flatMap((issue) => problemsOf(issue, file)).slice(0, REPORTED_FAULTS),
    );
  return projectFromJson(file);
}

/** Indented, with its keys in a stable order, so that it diffs well. */
export const projectText = (project: Project): string =>
  `${jsonText(projectToJson(project), { indent: 2 })}\n`;
