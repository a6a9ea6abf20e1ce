// What keeps a project's flows from being served as they are published.
import { formatOfMedia, mediaOf } from '../http/media.ts';
import { isHeaderName } from '../http/wire-text.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem, ProblemCode } from '../json/problems.ts';
import { type WireInput, wireInputsOf } from './inputs.ts';
import type { Project } from './model.ts';
import {
  METHODS,
  type Operation,
  operationsOf,
  routeKey,
  VERSION_KEY,
  versionModeOf,
  versionsOf,
} from './operations.ts';
import { parameterNames, pathFault, pathShapeOf } from './path-template.ts';

const VERSION_NAME = /^[\p{L}\p{N}][\p{L}\p{N}._~-]*$/u;
const SERVER_HEADERS = ['connection', 'content-length', 'transfer-encoding', 'trailer', 'upgrade'];

const error = (at: string, message: string, code: ProblemCode = 'invalid-project'): Problem => ({
  code,
  severity: 'error',
  at,
  message,
  fixes: [],
});

const warning = (at: string, message: string, code?: ProblemCode): Problem => ({
  ...error(at, message, code),
  severity: 'warning',
});

/** Why a text cannot name a version; undefined where it can. */
export const versionFault = (version: string): string | undefined =>
  VERSION_NAME.test(version)
    ? undefined
    : `"${version}" cannot name a version. Use letters, digits, dots and dashes, as in v2.`;

function* versionProblems(at: string, version: string | undefined): Generator<Problem> {
  const fault = version === undefined ? undefined : versionFault(version);
  if (fault) yield error(at, fault, 'invalid-name');
}

function* settingProblems({
  flow: { http },
  at: flowAt,
  method,
  path,
  status,
}: Operation): Generator<Problem> {
  const at = pointerTo(flowAt, 'http');
  const fault = pathFault(path);
  if (fault) yield error(`${at}/path`, fault);
  if (!METHODS.includes(method))
    yield error(`${at}/method`, `The method must be one of ${METHODS.join(', ')}.`);
  if (status < 200 || status > 599) yield error(`${at}/status`, 'The status must be from 200 to 599.');
  for (const [index, version] of (http?.versions ?? []).entries())
    yield* versionProblems(pointerTo(at, 'versions', index), version);
  for (const [index, media] of (http?.media ?? []).entries()) {
    if (!formatOfMedia(mediaOf(media)))
      yield error(
        pointerTo(at, 'media', index),
        `${media} cannot be served. Use one such as application/json, application/xml or text/csv.`,
      );
  }
  for (const name of http?.headers?.keys() ?? []) {
    const headerAt = pointerTo(at, 'headers', name);
    if (!isHeaderName(name))
      yield error(headerAt, `"${name}" cannot be the name of a header.`, 'invalid-name');
    if (SERVER_HEADERS.includes(name.toLowerCase()))
      yield error(headerAt, `The server sets the header ${name} itself.`, 'invalid-name');
  }
}

const wirePlace = ({ source, key }: Pick<WireInput, 'source' | 'key'>): string =>
  `${source} ${source === 'header' ? key.toLowerCase() : key}`;

function* inputProblems(project: Project, { flow, at: flowAt, method, path }: Operation): Generator<Problem> {
  const inputs = wireInputsOf(project, flow).filter(({ source }) => source !== 'env');
  const inPath = parameterNames(path);
  const taken = new Map<string, string>();
  const mode = versionModeOf(project);
  if (mode !== 'uri' && versionsOf(project).length > 0)
    taken.set(wirePlace({ source: mode, key: VERSION_KEY }), 'The version');

  for (const input of inputs) {
    const { variable, source, key } = input;
    const at = pointerTo(flowAt, 'variables', flow.variables.indexOf(variable));
    const other = taken.get(wirePlace(input));
    taken.set(wirePlace(input), variable.name);
    if (other !== undefined)
      yield error(at, `${other} already goes by "${key}" in the ${source}.`, 'invalid-name');
    if ((source === 'header' || source === 'cookie') && !isHeaderName(key))
      yield error(
        at,
        `"${key}" cannot be the name of a ${source}. Give ${variable.name} another name on the wire.`,
        'invalid-name',
      );
    if (source === 'path' && !inPath.includes(key)) {
      const edits = [{ at: `${flowAt}/http/path`, value: `${path === '/' ? '' : path}/{${key}}` }];
      const problem = error(
        at,
        `${variable.name} comes from the path, but ${path} has no {${key}}.`,
        'unknown-name',
      );
      yield { ...problem, fixes: [{ title: `Add {${key}} to the path`, edits }] };
    }
    if (source === 'body' && (method === 'GET' || method === 'HEAD')) {
      const fixes = [
        inPath.includes(key)
          ? { title: 'Read it from the path', edits: [{ at: `${at}/in`, value: 'path' }] }
          : { title: 'Use POST', edits: [{ at: `${flowAt}/http/method`, value: 'POST' }] },
      ];
      yield {
        ...warning(
          at,
          `${variable.name} comes from the body, which most clients cannot send with ${method}.`,
        ),
        fixes,
      };
    }
  }
  for (const key of inPath) {
    if (!taken.has(wirePlace({ source: 'path', key })))
      yield warning(`${flowAt}/http/path`, `No input comes from {${key}} in the path.`, 'unknown-name');
  }
}

/** Where two operations both claim to answer, in words; undefined where they never do. */
function overlapOf(first: Operation, second: Operation): string | undefined {
  if (routeKey(first) !== routeKey(second)) return undefined;
  if (first.isInEveryVersion && second.isInEveryVersion) return '';
  const shared = first.versions.filter((version) => second.versions.includes(version));
  return shared.length === 0 ? undefined : ` in ${shared.join(' and ')}`;
}

function* clashProblems(operation: Operation, earlier: readonly Operation[]): Generator<Problem> {
  const { at, method, path } = operation;
  const rival = earlier.find((other) => overlapOf(other, operation) !== undefined);
  const alike = earlier.find(
    (other) =>
      other.method !== method && other.path !== path && pathShapeOf(other.path) === pathShapeOf(path),
  );
  if (rival) {
    const clash = `${rival.flow.name} already answers ${method} ${rival.path}${overlapOf(rival, operation)}.`;
    yield error(
      `${at}/http`,
      `${clash} Give ${operation.flow.name} another method, path or version.`,
      'duplicate-operation',
    );
  } else if (alike) {
    const message = `${alike.flow.name} writes this path as ${alike.path}. OpenAPI asks for the same names in both.`;
    yield warning(`${at}/http/path`, message, 'invalid-name');
  }
}

export function checkOperations(project: Project): Problem[] {
  const operations = operationsOf(project);
  return [
    ...versionProblems('/service/defaultVersion', project.service?.defaultVersion),
    ...operations.flatMap((operation, index) => [
      ...settingProblems(operation),
      ...inputProblems(project, operation),
      ...clashProblems(operation, operations.slice(0, index)),
    ]),
  ];
}
