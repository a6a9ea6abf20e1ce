import type { ZodMiniType } from 'zod/mini';
import type { Code } from '../../code/index.ts';
import type { Path } from '../../expression/paths.ts';
import type { Scope } from '../../expression/scope.ts';
import type { Action, Flow } from '../../project/model.ts';
import type { Translator } from '../translator.ts';

/** A list of actions inside an action. */
export interface Block {
  /** From the action to the list, such as `['cases', 0, 'do']`. */
  steps: (string | number)[];
  label: string;
  actions: Action[];
}

/** The schemas that the stored shapes of actions are made of. */
export interface ShapeParts {
  text: ZodMiniType;
  mapping: ZodMiniType;
  actions: ZodMiniType;
  table(entry: ZodMiniType): ZodMiniType;
}

/** The text of the place that an action changes: the value there, or the items of the list there. */
export interface WrittenTarget {
  text: string;
  part: 'value' | 'items';
}

export interface Translated {
  code: Code;
  /** What is known after it. */
  scope: Scope;
}

/** Another flow, as its callers see it. */
export interface Callee {
  flow: Flow;
  code: Code;
  isAsync: boolean;
}

/** One action in its place in a flow. */
export interface ActionSite {
  at: string;
  scope: Scope;
  translator: Translator;
  callees: ReadonlyMap<string, Callee>;
  /** The pointer of a part of the action. */
  pointer(...steps: (string | number)[]): string;
  /** Translates the actions at `pointer(...steps)`. */
  block(steps: (string | number)[], actions: Action[], scope: Scope): Translated;
  /** The paths that these actions can change. */
  writesOf(actions: Action[]): Path[];
  /** The statement that tells a tracer that the action has done its work, or has chosen a branch. */
  stepped(scope?: Scope): Code;
}

/** Everything about one kind of action, but for its form in the editor. */
export interface ActionDefinition<Kind extends Action> {
  title: string;
  help: string;
  /** The stored keys besides `kind`, `label` and `disabled`, in the order that they are written. */
  shape(parts: ShapeParts): Record<string, ZodMiniType>;
  /** A new action, with nothing filled in. */
  create(): Kind;
  blocks?(action: Kind): Block[];
  writes?(action: Kind): WrittenTarget | undefined;
  /** Reports the action's problems and makes its code. With errors, the code does what it still can. */
  translate(action: Kind, site: ActionSite): Translated;
}
