// Finds what answers a method and a path. It is plain data, so a changed project swaps it while the server runs.
import { type Segment, segmentsOf, trimPath } from '../engine/project/index.ts';

export interface Found<Target> {
  target: Target;
  pathValues: ReadonlyMap<string, string>;
}

interface Route<Target> {
  method: string;
  segments: Segment[];
  target: Target;
}

const NO_VALUES: ReadonlyMap<string, string> = new Map();

/** Leaves a `%`, and each character that could be a separator, escaped. */
const halfDecoded = (text: string): string => decodeURI(text.replaceAll('%25', '%2525'));

/** The same, but of the separators only a comma, which is the one between a list's items. */
const decodedButCommas = (text: string): string => decodeURIComponent(text.replace(/%(25|2c)/gi, '%25$1'));

/** Each parameter takes at least one character, and ends where the text after it first appears. */
function matchParameters({ literals, names }: Segment, text: string, values: Map<string, string>): boolean {
  const [first = ''] = literals;
  if (!text.startsWith(first)) return false;
  let start = first.length;
  for (const [index, name] of names.entries()) {
    const after = literals[index + 1] ?? '';
    const end = index === names.length - 1 ? text.length - after.length : text.indexOf(after, start + 1);
    if (end <= start || !text.startsWith(after, end)) return false;
    values.set(name, text.slice(start, end).replace(/[^\0-\x7f]+/g, encodeURIComponent));
    start = end + after.length;
  }
  return true;
}

/** An escaped separator is data wherever the segment matches without it (RFC 3986, 2.2). Values stay escaped. */
function matchSegment(segment: Segment, written: string, values: Map<string, string>): boolean {
  const { literals, names } = segment;
  if (names.length === 0)
    return (written.includes('%') ? decodeURIComponent(written) : written) === literals[0];
  if (!written.includes('%')) return matchParameters(segment, written, values);
  const escaped = { names, literals: literals.map((literal) => literal.replaceAll('%', '%25')) };
  return (
    matchParameters(escaped, halfDecoded(written), values) ||
    matchParameters(escaped, decodedButCommas(written), values)
  );
}

function match(segments: readonly Segment[], texts: readonly string[]): Map<string, string> | undefined {
  if (segments.length !== texts.length) return undefined;
  const values = new Map<string, string>();
  return segments.every((segment, index) => matchSegment(segment, texts[index] ?? '', values))
    ? values
    : undefined;
}

const fixedLength = ({ literals, names }: Segment): number =>
  names.length === 0 ? Number.MAX_SAFE_INTEGER : literals.join('').length;

/** From the left, fixed text comes before a parameter: /orders/new before /orders/{id}. */
function bySpecificity(left: readonly Segment[], right: readonly Segment[]): number {
  if (left.length !== right.length) return left.length - right.length;
  const differences = left.map(
    (segment, index) => fixedLength(right[index] ?? segment) - fixedLength(segment),
  );
  return differences.find((difference) => difference !== 0) ?? 0;
}

const textsOf = (path: string): string[] => trimPath(path).split('/').slice(1);

/** The paths that it is asked about must be validly encoded. */
export class Router<Target> {
  private readonly routes: Route<Target>[];
  /** By path and then method: the routes that need no matching. */
  private readonly fixed = new Map<string, Map<string, Found<Target>>>();

  constructor(entries: readonly { method: string; path: string; target: Target }[]) {
    this.routes = entries
      .map(({ method, path, target }) => ({ method, target, segments: segmentsOf(path) }))
      .sort((left, right) => bySpecificity(left.segments, right.segments));
    for (const { method, path, target } of entries) {
      if (!path.includes('{'))
        this.fixed.set(path, new Map(this.fixed.get(path)).set(method, { target, pathValues: NO_VALUES }));
    }
  }

  /** HEAD is answered as GET, unless it has a route of its own. */
  find(method: string, path: string): Found<Target> | undefined {
    const found = this.fixed.get(path)?.get(method);
    if (found) return found;
    const texts = textsOf(path);
    for (const route of this.routes) {
      const pathValues = route.method === method && match(route.segments, texts);
      if (pathValues) return { target: route.target, pathValues };
    }
    return method === 'HEAD' ? this.find('GET', path) : undefined;
  }

  methodsAt(path: string): string[] {
    const texts = textsOf(path);
    const methods = this.routes.filter(({ segments }) => match(segments, texts)).map(({ method }) => method);
    return [...new Set(methods.includes('GET') ? [...methods, 'HEAD'] : methods)].sort();
  }
}
