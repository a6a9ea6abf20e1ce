// Paths such as /orders/{id}/lines.

/** What stands between two slashes: `literals` has one more entry than `names`, and they alternate. */
export interface Segment {
  literals: string[];
  names: string[];
}

const PARAMETER = /\{([^{}/]+)\}/g;

/** A slash at the end does not make another path. */
export const trimPath = (path: string): string =>
  path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;

export const parameterNames = (path: string): string[] =>
  Array.from(path.matchAll(PARAMETER), ([, name = '']) => name);

/** The same for paths that match the same requests, whatever their parameters are called. */
export const pathShapeOf = (path: string): string => trimPath(path).replace(PARAMETER, '{}');

export const segmentsOf = (path: string): Segment[] =>
  trimPath(path)
    .split('/')
    .slice(1)
    .map((text) => ({ literals: text.replace(PARAMETER, '/').split('/'), names: parameterNames(text) }));

/** Why a text cannot be an operation's path; undefined where it can. */
export function pathFault(path: string): string | undefined {
  const names = parameterNames(path);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (!path.startsWith('/')) return 'A path starts with a slash, as in /orders.';
  if (/[?#]/.test(path))
    return 'A path cannot hold ? or #. For a value in the query, let an input come from the query.';
  if (/[{}]/.test(path.replace(PARAMETER, '')))
    return 'Braces in a path go around a name, as in /orders/{id}.';
  if (path.includes('}{')) return 'Two parameters in a path need something between them.';
  if (/\/\.{0,2}\/|\/\.{1,2}$/.test(path)) return 'A part of a path cannot be empty, or only dots.';
  return repeated === undefined ? undefined : `The path has {${repeated}} twice.`;
}
