// JSON Pointers (RFC 6901) over trees of plain objects, arrays and Maps: projects and Json values alike.

type PointerPart = string | number;

const NEEDS_ESCAPE = /[~/]/;

const escapeStep = (step: PointerPart): PointerPart =>
  typeof step === 'string' && NEEDS_ESCAPE.test(step)
    ? step.replaceAll('~', '~0').replaceAll('/', '~1')
    : step;

/** `pointerTo('/flows/0', 'actions', 2)` is `/flows/0/actions/2`. The root is the empty text. */
export const pointerTo = (base: string, ...steps: PointerPart[]): string =>
  steps.reduce<string>((pointer, step) => `${pointer}/${escapeStep(step)}`, base);

export const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export const parentOf = (pointer: string): string => pointer.slice(0, Math.max(pointer.lastIndexOf('/'), 0));

/** True where `pointer` is `ancestor` or lies inside it. */
export const isWithin = (pointer: string, ancestor: string): boolean =>
  pointer.startsWith(ancestor) && (pointer.length === ancestor.length || pointer[ancestor.length] === '/');

function childOf(node: unknown, step: string): unknown {
  if (node instanceof Map) return node.get(step);
  if (typeof node !== 'object' || node === null || !Object.hasOwn(node, step)) return undefined;
  return (node as Record<string, unknown>)[step];
}

function withChild(node: unknown, step: string, child: unknown): unknown {
  if (Array.isArray(node)) {
    return child === undefined ? node.toSpliced(Number(step), 1) : node.toSpliced(Number(step), 1, child);
  }
  if (node instanceof Map) {
    const copy = new Map(node).set(step, child);
    if (child === undefined) copy.delete(step);
    return copy;
  }
  if (typeof node !== 'object' || node === null) throw new RangeError(`Nothing here can hold "${step}".`);
  const entries = Object.entries({ ...node, [step]: child });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The value at the pointer, or undefined. */
export const getAt = (root: unknown, pointer: string): unknown => stepsOf(pointer).reduce(childOf, root);

/**
 * A copy of `root` with `value` at the pointer; undefined removes what is there. The parent must exist.
 * Whatever lies off the pointer's path is shared, and setting the value that is already there gives `root`.
 */
export function setAt<Root>(root: Root, pointer: string, value: unknown): Root {
  const replace = (node: unknown, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value;
    const before = childOf(node, step);
    const after = replace(before, rest);
    return after === before ? node : withChild(node, step, after);
  };
  return replace(root, stepsOf(pointer)) as Root;
}
