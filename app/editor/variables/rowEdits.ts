// The undoable edits that can be made from a row of the variables panel.
import {
  bindingNameFault,
  duplicateVariable,
  keyNameFault,
  renameBinding,
  renameKey,
  type Role,
  setRole,
} from '../../authoring/edits/index.ts';
import { analyse } from '../../engine/flow/index.ts';
import { counted, freeName, getAt, isError, setAt, stepsOf } from '../../engine/json/index.ts';
import {
  editParentOf,
  type Project,
  type TypePlace,
  type Variable,
  withHints,
} from '../../engine/project/index.ts';
import { trimToUsedKeys } from '../../engine/run/index.ts';
import { type Hint, moveChild, removeChild } from '../../engine/schema/index.ts';
import { keyOfStep, resolve, typeAt } from '../../engine/types/index.ts';
import { currentAnalysis, edit, editFlow } from '../store/index.ts';
import { toast } from '../ui/index.ts';
import { rowId, type KeyRow } from './tree/rows.ts';

const indexOf = (owner: string): number => Number(stepsOf(owner).at(-1));

/** Undefined under a loop name, whose type is not its own. */
export const typePlaceOf = ({ root: { owner }, path }: KeyRow): TypePlace | undefined =>
  owner === undefined ? undefined : { owner, path };

/** The keys of the object that a row is a key of; none where it is not a key, or not the user's to change. */
export function siblingsOfRow({ root, path }: KeyRow): string[] {
  const parent = keyOfStep(path.at(-1)) === undefined ? undefined : typeAt(root.type, path.slice(0, -1));
  const object = parent && resolve(parent);
  return root.owner && object?.kind === 'object' && !object.isResponse ? [...object.fields.keys()] : [];
}

export const canRename = (row: KeyRow): boolean => row.depth === 0 || siblingsOfRow(row).length > 0;

export const canDelete = (row: KeyRow): boolean => row.root.owner !== undefined && canRename(row);

export function rowNameFault(row: KeyRow, name: string): string | undefined {
  const analysis = currentAnalysis();
  const { owner = '', declaredAt } = row.root;
  if (row.depth === 0) return bindingNameFault(analysis, declaredAt, name);
  return keyNameFault(analysis.project, { owner, path: row.path.slice(0, -1) }, name);
}

/** Makes a change with a toast that offers Undo, and that says so if the change breaks something. */
function editAloud(label: string, changed: Project, message: string): void {
  const errorsIn = (analysis: ReturnType<typeof analyse>): number => analysis.problems.filter(isError).length;
  const added = errorsIn(analyse(changed)) - errorsIn(currentAnalysis());
  const effect = added > 0 ? ` That leaves ${counted(added, 'new problem')}.` : '';
  edit(label, () => changed, { announce: message + effect });
}

/** Gives the id that the row has afterwards. */
export function renameRow(row: KeyRow, name: string): string {
  const { project } = currentAnalysis();
  const place = typePlaceOf(row);
  const message = `${row.label} is now ${name}, wherever it is used.`;
  if (row.depth === 0 || !place) {
    editAloud('Rename', renameBinding(project, row.root.declaredAt, name), message);
    return row.id;
  }
  editAloud('Rename key', renameKey(project, place, name), message);
  return rowId(row.root, row.path.with(-1, { key: name }));
}

export function deleteRow(row: KeyRow): void {
  const { project } = currentAnalysis();
  const place = typePlaceOf(row);
  const step = row.path.at(-1);
  if (!place) return;
  const changed = step
    ? editParentOf(project, place, (parent) => removeChild(parent, step))
    : setAt(project, place.owner, undefined);
  editAloud(step ? 'Delete key' : 'Delete variable', changed, `Deleted ${row.label}.`);
}

export function moveRow(row: KeyRow, by: -1 | 1): void {
  const place = typePlaceOf(row);
  const position = siblingsOfRow(row).indexOf(row.label) + by;
  if (!place || position < 0) return;
  edit('Move key', (project) =>
    editParentOf(project, place, (parent) => moveChild(parent, { key: row.label }, position)),
  );
}

export function changeRole(owner: string, role: Role): void {
  editFlow('Change role', (flow) => setRole(flow, indexOf(owner), role));
}

export function duplicateRow(owner: string, name: string): void {
  const analysis = currentAnalysis();
  const isTaken = (wish: string): boolean =>
    wish === name || bindingNameFault(analysis, `${owner}/name`, wish) !== undefined;
  editFlow('Duplicate variable', (flow) => duplicateVariable(flow, indexOf(owner), freeName(name, isTaken)));
}

export function takeHints(owner: string, hints: readonly Hint[]): void {
  const { project } = currentAnalysis();
  const changed = setAt(project, owner, withHints(project, getAt(project, owner) as Variable, hints));
  editAloud('Sharpen type', changed, `Changed the type of ${counted(hints.length, 'key')}.`);
}

export function trim(owner: string, name: string): void {
  const { project, dropped } = trimToUsedKeys(currentAnalysis(), owner);
  if (dropped === 0) toast(`${name} has no unused key that can be dropped.`);
  else editAloud('Trim to used keys', project, `Dropped ${counted(dropped, 'unused key')} from ${name}.`);
}
