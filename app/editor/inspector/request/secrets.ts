// The secrets typed for Send. They are in this tab's memory only, until another project is opened.
import { create } from 'zustand';
import type { Table } from '../../../engine/json/index.ts';
import { type Flow, inputsOf } from '../../../engine/project/index.ts';
import { isSecret } from '../../runs/index.ts';
import { useEditor } from '../../store/index.ts';

/** By input name, as the environment would hold them. */
export const useSecrets = create<Table<string>>(() => new Map());

export const secretsOf = (flow: Flow): string[] =>
  inputsOf(flow)
    .filter(isSecret)
    .map(({ name }) => name);

export const keepSecrets = (typed: Table<string>): void =>
  useSecrets.setState((kept) => new Map([...kept, ...typed]), true);

useEditor.subscribe((state, before) => {
  if (state.projectId !== before.projectId) useSecrets.setState(new Map(), true);
});
