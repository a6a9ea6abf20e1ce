export interface TreeRow {
  /** Unique in the tree, and the same from one render to the next. */
  id: string;
  /** 0 for a root. */
  depth: number;
  /** The row's accessible name. Typing its first letter jumps to it. */
  label: string;
  /** Absent for a row that cannot hold others. */
  expanded?: boolean;
}

const PAGE_ROWS = 10;

/** The index of the row that a key leads to, or undefined where the key does not move through a tree. */
export function rowAfterKey(rows: readonly TreeRow[], index: number, key: string): number | undefined {
  const clamp = (wanted: number): number => Math.max(0, Math.min(rows.length - 1, wanted));
  const depth = rows[index]?.depth ?? 0;
  switch (key) {
    case 'ArrowDown':
      return clamp(index + 1);
    case 'ArrowUp':
      return clamp(index - 1);
    case 'PageDown':
      return clamp(index + PAGE_ROWS);
    case 'PageUp':
      return clamp(index - PAGE_ROWS);
    case 'Home':
      return 0;
    case 'End':
      return rows.length - 1;
    case 'ArrowRight':
      return (rows[index + 1]?.depth ?? 0) > depth ? index + 1 : index;
    case 'ArrowLeft':
      return depth === 0
        ? index
        : rows.findLastIndex((row, position) => position < index && row.depth < depth);
    default:
      return /^[\p{L}\p{N}]$/u.test(key) ? nextStartingWith(rows, index, key.toLowerCase()) : undefined;
  }
}

function nextStartingWith(rows: readonly TreeRow[], index: number, letter: string): number {
  const matches = (row: TreeRow): boolean => row.label.toLowerCase().startsWith(letter);
  const later = rows.findIndex((row, position) => position > index && matches(row));
  const found = later === -1 ? rows.findIndex(matches) : later;
  return found === -1 ? index : found;
}
