import type { FunctionDefinition } from '../functions/definition.ts';
import type { Mapping } from '../project/model.ts';
import type { OneOfType, Type } from '../types/model.ts';
import type { Node } from './ast.ts';
import type { Destination } from './destination.ts';
import type { Binding, Scope } from './scope.ts';

/** What the checker found out about one node. */
export interface Fact {
  /** For a lambda, the type of what it gives. For the argument of `as`, the named type. */
  type: Type;
  scope: Scope;
  /** For a name, what it stands for. For a lambda, its parameter. */
  binding?: Binding;
  /** For a call. */
  definition?: FunctionDefinition;
  /** For a call of `variant()`, what it asks about. */
  oneOf?: OneOfType;
}

/** One expression of a project, checked. */
export interface Site {
  at: string;
  text: string;
  node: Node;
  scope: Scope;
  destination?: Destination;
  /** True for a place that an action writes to. */
  isTarget: boolean;
  /** The expression's own type, before it is fitted to its destination. */
  type: Type;
  facts: ReadonlyMap<Node, Fact>;
}

/** One mapping of a project, checked. Nested ones and plain expressions have their own. */
export interface MappingSite {
  at: string;
  mapping: Mapping;
  scope: Scope;
  destination?: Destination;
  type: Type;
}
