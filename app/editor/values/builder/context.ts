import { createContext, useContext } from 'react';
import {
  type Chain,
  lastNodeOf,
  readChain,
  type Start,
  type Step,
  tablesIn,
  writeChain,
} from '../../../authoring/builder/index.ts';
import type { Scope, Site } from '../../../engine/expression/index.ts';
import type { Problem } from '../../../engine/json/index.ts';
import type { Project } from '../../../engine/project/index.ts';
import { type Type, UNKNOWN } from '../../../engine/types/index.ts';
import { currentAnalysis } from '../../store/index.ts';

export interface ChangeDetails {
  /** Keystrokes that follow each other make one undo step. */
  isTyping?: boolean;
  /** Another change to the project that belongs in the same undo step. */
  alongside?: (project: Project) => Project;
}

/** Each part hands its changed self to its parent, and passes the details on. */
export type OnChange<Part> = (part: Part, details?: ChangeDetails) => void;

/** What every part of one value's builder needs to know. */
export interface Builder {
  site: Site;
  problems: readonly Problem[];
  /** Makes an expression that the preview can run of one from this part, which may read a lambda's item. */
  runnable: (text: string) => string;
  /** Absent where the field has no view of its text. */
  editAsText?: () => void;
}

export const BuilderContext = createContext<Builder | undefined>(undefined);

export function useBuilder(): Builder {
  const builder = useContext(BuilderContext);
  if (!builder) throw new Error('A part of the value builder is shown outside one.');
  return builder;
}

export function typeOfChain({ site }: Builder, chain: Chain): Type {
  const node = lastNodeOf(chain);
  return (node && site.facts.get(node)?.type) ?? UNKNOWN;
}

export const scopeOfChain = ({ site }: Builder, { start }: Chain): Scope =>
  (start.node && site.facts.get(start.node)?.scope) ?? site.scope;

/** The type of a chain that is not in the project yet. */
export const typeOnTrial = ({ site }: Builder, chain: Chain, scope: Scope): Type =>
  currentAnalysis().tryExpression(writeChain(chain), { at: site.at, scope }).site.type;

/** True where an error's range ends with the part, which for a step is where its own text stands. */
export function isFaulty({ problems }: Builder, { node }: Start | Step): boolean {
  if (!node) return false;
  const [start, end] = node.range;
  return problems.some(
    ({ range, severity }) => severity === 'error' && range && range[0] >= start && range[1] === end,
  );
}

export const chainAt = ({ text, node, scope }: Site): Chain =>
  readChain({ text, node, tables: new Set(tablesIn(scope).map(({ name }) => name)) });
