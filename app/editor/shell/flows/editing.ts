import {
  addFlow,
  duplicateFlow,
  moveFlowToFront,
  removeFlow,
  renameFlow,
} from '../../../authoring/edits/index.ts';
import { currentFlow, edit, useEditor } from '../../store/index.ts';

const currentIndex = (): number => useEditor.getState().flowIndex;

export function createFlow(): void {
  edit('Add flow', addFlow, { flowIndex: useEditor.getState().project.flows.length, select: null });
}

export function renameCurrentFlow(name: string): void {
  edit('Rename flow', (project) => renameFlow(project, currentIndex(), name));
}

export function duplicateCurrentFlow(): void {
  const index = currentIndex();
  edit('Duplicate flow', (project) => duplicateFlow(project, index), { flowIndex: index + 1, select: null });
}

export function makeCurrentFlowFirst(): void {
  edit('Move flow', (project) => moveFlowToFront(project, currentIndex()), { flowIndex: 0, select: null });
}

export function deleteCurrentFlow(): void {
  const announce = `Deleted the flow ${currentFlow().name}.`;
  edit('Delete flow', (project) => removeFlow(project, currentIndex()), { select: null, announce });
}
