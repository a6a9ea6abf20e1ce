// Where values stand in a JSON text. It is worked out only after a fault, so that reading pays nothing for it.
import { stepsOf } from './pointer.ts';
import { positionFinder } from './position.ts';

/** A tree of the paths that are asked for. */
interface Sought {
  offset?: number;
  children: Map<string, Sought>;
}

interface Container {
  sought: Sought | undefined;
  /** The position of the next item; undefined in an object. */
  index: number | undefined;
}

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}

function markOffsets(text: string, root: Sought): void {
  const tokens = /["[\]{}]|[\w.+-]+/g;
  const open: Container[] = [];
  let key: string | undefined;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const parent = open.at(-1);
    if (token[0] === '"') tokens.lastIndex = endOfString(text, token.index);
    if (token[0] === ']' || token[0] === '}') {
      open.pop();
    } else if (parent && parent.index === undefined && key === undefined) {
      key = parent.sought ? (JSON.parse(text.slice(token.index, tokens.lastIndex)) as string) : '';
    } else {
      const step = parent?.index === undefined ? key : String(parent.index++);
      const sought = parent ? parent.sought?.children.get(step ?? '') : root;
      if (sought) sought.offset = token.index;
      if (token[0] === '[' || token[0] === '{')
        open.push({ sought, index: token[0] === '[' ? 0 : undefined });
      key = undefined;
    }
  }
}

/** The offset of each path's value in valid JSON, or of the nearest value around it where it is missing. */
export function offsetsInJson(text: string, paths: readonly string[]): number[] {
  const root: Sought = { children: new Map() };
  const chains = paths.map((path) => {
    let node = root;
    return stepsOf(path).map((step) => {
      const child: Sought = node.children.get(step) ?? { children: new Map() };
      node.children.set(step, child);
      return (node = child);
    });
  });
  markOffsets(text, root);
  return chains.map((chain) => [root, ...chain].findLast(({ offset }) => offset !== undefined)?.offset ?? 0);
}

export function linesInJson(text: string, paths: readonly string[]): (number | undefined)[] {
  const offsets = offsetsInJson(text, paths);
  const positionOf = positionFinder(text);
  const rising = offsets.toSorted((left, right) => left - right);
  const lines = new Map(rising.map((offset) => [offset, positionOf(offset).line]));
  return offsets.map((offset) => lines.get(offset));
}
