// The flows that a project publishes, and which of them answers in each version.
import { JSON_MEDIA, mediaOf } from '../http/media.ts';
import { pointerTo } from '../json/pointer.ts';
import { type Flow, type HttpOperation, outputOf, type Project, type Service } from './model.ts';
import { pathShapeOf, trimPath } from './path-template.ts';

export const METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
/** In `versions`, stands for every version. */
export const EVERY_VERSION = 'default';
/** The header or query key that names a version. */
export const VERSION_KEY = 'api-version';

export type VersionMode = NonNullable<Service['versionMode']>;

/** A published flow, with the defaults filled in. */
export interface Operation {
  flow: Flow;
  /** A JSON Pointer to the flow. */
  at: string;
  method: string;
  path: string;
  /** The versions that it names. */
  versions: string[];
  /** True where it also answers in each version that has no operation of its own for this method and path. */
  isInEveryVersion: boolean;
  /** The first is used where a request leaves the choice open. */
  media: [string, ...string[]];
  status: number;
}

function operationOf(flow: Flow, http: HttpOperation, at: string): Operation {
  const { versions = [] } = http;
  const [firstMedia = JSON_MEDIA, ...otherMedia] = new Set(http.media?.map(mediaOf));
  return {
    flow,
    at,
    method: http.method.toUpperCase(),
    path: trimPath(http.path),
    versions: [...new Set(versions)].filter((version) => version !== EVERY_VERSION),
    isInEveryVersion: versions.length === 0 || versions.includes(EVERY_VERSION),
    media: [firstMedia, ...otherMedia],
    status: http.status ?? (outputOf(flow) ? 200 : 204),
  };
}

export const operationsOf = (project: Project): Operation[] =>
  project.flows.flatMap((flow, index) =>
    flow.http ? [operationOf(flow, flow.http, pointerTo('/flows', index))] : [],
  );

/** Sorted. A service without any is not versioned. */
export function versionsOf(project: Project): string[] {
  const named = operationsOf(project).flatMap(({ versions }) => versions);
  return [...new Set(named.concat(project.service?.defaultVersion ?? []))].sort();
}

export const versionModeOf = (project: Project): VersionMode => project.service?.versionMode ?? 'uri';

/** Equal for operations that answer the same requests. */
export const routeKey = ({ method, path }: Operation): string => `${method} ${pathShapeOf(path)}`;

/** The operations that answer in a version, or in a service without versions. Duplicates are all listed. */
export function operationsIn(project: Project, version: string | undefined): Operation[] {
  const all = operationsOf(project);
  const namesIt = (operation: Operation): boolean =>
    version !== undefined && operation.versions.includes(version);
  const taken = new Set(all.filter(namesIt).map(routeKey));
  return all.filter(
    (operation) => namesIt(operation) || (operation.isInEveryVersion && !taken.has(routeKey(operation))),
  );
}

/** The path that a client calls: it starts with the version where that goes in the URI. */
export const publicPath = (project: Project, { path }: Operation, version: string | undefined): string =>
  version !== undefined && versionModeOf(project) === 'uri' ? trimPath(`/${version}${path}`) : path;

/** The version that a request gets for the one it names, if it names one; or else why there is none. */
export function chooseVersion(
  project: Project,
  asked: string | undefined,
): { version?: string } | { fault: string } {
  const versions = versionsOf(project);
  const version = asked ?? project.service?.defaultVersion;
  if (version === undefined ? versions.length === 0 : versions.includes(version)) return { version };
  if (versions.length === 0) return { fault: 'This service has no versions.' };
  const start =
    version === undefined ? 'There is no default version, so name one' : 'There is no such version. Name one';
  return { fault: `${start} of: ${versions.join(', ')}.` };
}

/** These replies never carry a body. */
export const isBodiless = (status: number): boolean => status === 204 || status === 205 || status === 304;
