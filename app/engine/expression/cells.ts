// Reading the object that a mapping is building. Each of its keys is a cell, as in a spreadsheet: it can be read
// before the object is whole, unless it needs the very value that reads it.
import { type Node, staticKeyOf } from './ast.ts';
import type { Checker } from './checker.ts';
import { listInWords } from './finding.ts';
import type { Scope } from './scope.ts';
import { FAULTY, type Typed } from './typed.ts';
import { unknownKey } from './unknown.ts';

export interface Cell {
  readonly value: Typed;
  /** Present for an object whose keys are cells too. It gives undefined for a key that the object cannot have. */
  readonly keyCell?: (key: string) => Cell | undefined;
  /** Where the expression at a pointer cannot read this cell: the reader's label, then those of the cells between. */
  circleFrom(at: string): string[] | undefined;
}

/** The cell that a name, or a chain of keys from one, stands for. Notes the type of each link. */
function cellOf(checker: Checker, node: Node, scope: Scope): Cell | undefined {
  const binding = node.kind === 'name' ? scope.bindings.get(node.name) : undefined;
  const key = staticKeyOf(node);
  const cell =
    key !== undefined && 'target' in node
      ? cellOf(checker, node.target, scope)?.keyCell?.(key)
      : binding?.cell;
  if (cell) checker.note(node, { type: cell.value.type, scope, binding });
  return cell;
}

function circleMessage([reader, ...between]: string[]): string {
  const through = between.length > 0 ? `, through ${listInWords(between)}` : '';
  return `${reader} needs its own value${through}. Compute it from other keys, or from the input.`;
}

/** Undefined where the node is an ordinary name or key. */
export function checkCellRead(checker: Checker, node: Node, scope: Scope): Typed | undefined {
  const cell = cellOf(checker, node, scope);
  if (cell) {
    const circle = cell.circleFrom(checker.at);
    if (!circle) return cell.value;
    return checker.report({ code: 'circular-key', range: node.range, message: circleMessage(circle) });
  }
  const key = staticKeyOf(node);
  if (key === undefined || (node.kind !== 'key' && node.kind !== 'index')) return undefined;
  const owner = cellOf(checker, node.target, scope);
  if (!owner?.keyCell) return undefined;
  return key === '' ? FAULTY : checker.report(unknownKey(checker, node, owner.value.type, key));
}
