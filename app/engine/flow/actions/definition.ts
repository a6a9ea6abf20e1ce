import type { ZodMiniType } from 'zod/mini';
import type { Code } from '../../code/index.ts';
import type { Path } from '../../expression/paths.ts';
import type { Scope } from '../../expression/scope.ts';
import type { Action, Flow, Mapping } from '../../project/model.ts';
import type { Translator } from '../translator.ts';

/** A list of actions inside an action. */
export interface Block {
  /** From the action to the list, such as `['cases', 0, 'do']`. */
  steps: (string | number)[];
  label: string;
  actions: Action[];
  /**
   * `ifChosen`: at most once, by a value that the action tests. `repeatedly`: once for each pass of a loop.
   * `guarded`: once, and a failure in it goes no further than the action. `onFailure`: after such a failure.
   */
  runs: 'ifChosen' | 'repeatedly' | 'guarded' | 'onFailure';
}

/** The schemas that the stored shapes of actions are made of. */
export interface ShapeParts {
  text: ZodMiniType;
  mapping: ZodMiniType;
  actions: ZodMiniType;
  table(entry: ZodMiniType): ZodMiniType;
}

/** A mapping that an action holds, and the key that it is stored under. */
export interface HeldMapping {
  key: string;
  mapping: Mapping;
}

/** The text of the place that an action changes: the value there, or the items of the list there. */
export type WrittenTarget = { text: string; part: 'value' | 'items' } & (
  | ({ by: 'mapping' } & HeldMapping)
  /** What is written comes from outside the flow. `reads` is what the action sent for it. */
  | { by: 'result'; reads: Mapping }
  | { by: 'removal' }
);

/** A list whose items an action takes one by one. */
export interface IteratedList {
  /** The key that the list's text is stored under. */
  key: string;
  text: string;
  /** The name that stands for each item. */
  item: string | undefined;
  /** From the action to the first place that can read that name. */
  inside: (string | number)[];
}

/** How an action ends the run with an error of the user's own. */
export interface DeclaredFailure {
  status: number | undefined;
  body: HeldMapping | undefined;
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
  isInLoop: boolean;
  /** True where the flow is asynchronous, and so may send requests. */
  canWait: boolean;
  /** The pointer of a part of the action. */
  pointer(...steps: (string | number)[]): string;
  /** Translates the actions at `pointer(...steps)`. */
  block(steps: (string | number)[], actions: Action[], scope: Scope): Translated;
  /** The paths that these actions can change. */
  writesOf(actions: Action[]): Path[];
  /** The statement that tells a tracer that the action has done its work, or has chosen a branch. */
  stepped(scope?: Scope): Code;
}

type Fact<Kind extends Action, Value> = ((action: Kind) => Value) | undefined;

/**
 * Everything about one kind of action, but for how the editor shows it. A fact that would give wrong results if it
 * were forgotten is required: where it does not apply, the definition says `undefined`.
 * What an action reads is not listed, since `translate` notes each expression in the analysis.
 */
export interface ActionDefinition<Kind extends Action> {
  title: string;
  help: string;
  /** The stored keys besides `kind`, `label` and `disabled`, in the order that they are written. */
  shape(parts: ShapeParts): Record<string, ZodMiniType>;
  /** A new action, with nothing filled in. */
  create(): Kind;
  blocks: Fact<Kind, Block[]>;
  writes: Fact<Kind, WrittenTarget | undefined>;
  iterates: Fact<Kind, IteratedList>;
  /** The name of the flow that it runs. */
  calls: Fact<Kind, string>;
  fails: Fact<Kind, DeclaredFailure>;
  /** The keys that hold a name which the action brings into scope. */
  declares: readonly string[];
  /** True where its own code awaits, which makes its flow and that flow's callers asynchronous. */
  waits: boolean;
  /** The keys that only previews and saved tests use. An exported module leaves them out. */
  previewKeys?: readonly string[];
  /** Reports the action's problems and makes its code. With errors, the code does what it still can. */
  translate(action: Kind, site: ActionSite): Translated;
}
