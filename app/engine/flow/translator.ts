// Checks the parts of one flow and makes their code. Actions and mappings do their work through it.
import { type Code, js } from '../code/index.ts';
import { type Node, ungroup } from '../expression/ast.ts';
import { checkExpression, type Checked, checkWith, type Request } from '../expression/check-expression.ts';
import { CONDITION } from '../expression/check-operators.ts';
import { checkTarget, type WritablePlace } from '../expression/check-target.ts';
import type { Checker } from '../expression/checker.ts';
import type { Destination } from '../expression/destination.ts';
import { narrowed } from '../expression/narrowing.ts';
import { type Path, targetPathOf } from '../expression/paths.ts';
import { type Binding, declare, type Scope } from '../expression/scope.ts';
import type { MappingSite, Site } from '../expression/site.ts';
import type { Environment } from '../expression/typed.ts';
import { freeName, nameFault } from '../json/names.ts';
import { parentOf } from '../json/pointer.ts';
import type { Edit, Problem } from '../json/problems.ts';
import { resolve, type Type } from '../types/model.ts';
import type { Tracing } from './tracing.ts';

/** What is learnt about a project while it is translated. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly sites = new Map<string, Site>();
  readonly mappings = new Map<string, MappingSite>();
  /** By the pointer of an action, of the empty slot after a block's last action, or of a value. */
  readonly scopes = new Map<string, Scope>();
  /** The lists of loops and the named values: expressions whose values are only handed on to a name. */
  readonly loopedLists = new Set<string>();

  /** The nearest place at or around a pointer that has a scope of its own. */
  anchorOf(pointer: string): string {
    return pointer === '' || this.scopes.has(pointer) ? pointer : this.anchorOf(parentOf(pointer));
  }
}

export type ProblemDraft = Omit<Problem, 'severity' | 'fixes'> & Partial<Pick<Problem, 'severity' | 'fixes'>>;

export interface Target extends WritablePlace {
  path: Path;
  /** The place is, or lies inside, an item of a list. Only a write there can outdate the index of a list. */
  isInItem: boolean;
}

export interface TranslatedCondition {
  code: Code;
  checked: Checked;
  whenTrue: Scope;
  whenFalse: Scope;
}

/** Json may be a list. */
function passesItem(written: Node, site: Site): boolean {
  const node = ungroup(written);
  if (node.kind !== 'key' && node.kind !== 'index') return false;
  const owner = site.facts.get(node.target)?.type;
  return !owner || !['object', 'dictionary'].includes(resolve(owner).kind) || passesItem(node.target, site);
}

export class Translator {
  #isMuted = false;

  constructor(
    readonly environment: Environment,
    private findings: Findings,
    readonly tracing: Tracing,
  ) {}

  report(problem: ProblemDraft): void {
    if (!this.#isMuted) this.findings.problems.push({ severity: 'error', fixes: [], ...problem });
  }

  /** Notes names and types as usual, but no problems: for what is disabled. */
  muted<Result>(translate: () => Result): Result {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    const result = translate();
    this.#isMuted = wasMuted;
    return result;
  }

  /** Translates something on trial: nothing is noted. */
  quietly<Result>(translate: () => Result): Result {
    const { findings } = this;
    this.findings = new Findings();
    const result = this.muted(translate);
    this.findings = findings;
    return result;
  }

  /** Notes the names in scope at a place, and gives the code of the probes that wait there. */
  reach(at: string, scope: Scope): Code {
    this.findings.scopes.set(at, scope);
    return this.tracing.probes(at, scope);
  }

  noteMapping(site: MappingSite): void {
    this.findings.mappings.set(site.at, site);
  }

  /** The type that a translated mapping gives, before it is fitted to its destination. */
  typeOfMapping(at: string): Type | undefined {
    return this.findings.mappings.get(at)?.type;
  }

  /** Takes back the problems that the test picks, for one that says more. */
  withdraw(isMeant: (problem: Problem) => boolean): Problem[] {
    const { problems } = this.findings;
    const meant = problems.filter(isMeant);
    for (const problem of meant) problems.splice(problems.indexOf(problem), 1);
    return meant;
  }

  noteLoopedList(at: string): void {
    this.findings.loopedLists.add(at);
  }

  expression(request: Request): Checked {
    const checked = checkExpression(this.environment, request);
    this.#keep(checked);
    const probes = this.reach(request.at, request.scope);
    const code = this.tracing.value(request.at, checked.result, probes, checked.hasFault);
    return { ...checked, result: { ...checked.result, code } };
  }

  condition(at: string, text: string, scope: Scope): TranslatedCondition {
    const checked = this.expression({ at, text, scope, destination: CONDITION });
    const { node, facts } = checked.site;
    return {
      code: checked.result.code,
      checked,
      whenTrue: narrowed(scope, node, true, facts),
      whenFalse: narrowed(scope, node, false, facts),
    };
  }

  /** Undefined where the text names no place that can be written. `check` may find further fault with it. */
  target(
    at: string,
    text: string,
    scope: Scope,
    check?: (checker: Checker, place: Destination) => void,
  ): Target | undefined {
    const checked = checkWith(this.environment, { at, text, scope }, (checker) => {
      const place = checkTarget(checker, checker.root, scope);
      if (place) check?.(checker, place.destination);
      return place;
    });
    const [fault] = checked.checker.findings;
    if (fault && text.trim() === '') fault.message = 'This needs a variable or a key to write to.';
    const { result: place, site, hasFault } = checked;
    this.#keep({ ...checked, site: { ...site, isTarget: true, destination: place?.destination } });
    const path = targetPathOf(site.node);
    return place && path && !hasFault ? { ...place, path, isInItem: passesItem(site.node, site) } : undefined;
  }

  /** Brings a name into scope. One that cannot be a name is reported, and is declared all the same. */
  declare(
    scope: Scope,
    binding: Binding,
    renaming = (name: string): Edit => ({ at: binding.declaredAt, value: name }),
  ): Scope {
    const { name, declaredAt: at } = binding;
    const message = scope.bindings.has(name) ? `The name ${name} is already in use here.` : nameFault(name);
    if (message !== undefined) {
      const free = freeName(name, (other) => scope.bindings.has(other));
      this.report({
        code: 'invalid-name',
        at,
        message,
        fixes: [{ title: `Name it ${free}`, edits: [renaming(free)] }],
      });
    }
    return declare(scope, binding);
  }

  /** Declares the read-only name of a loop or a Try. */
  declareLocal(
    scope: Scope,
    local: Omit<Binding, 'code' | 'changing'> & { changing?: number },
  ): [Scope, Binding] {
    const binding = { changing: 0, ...local, code: this.environment.unit.local() };
    return [this.declare(scope, binding), binding];
  }

  /** Evaluates code once, and gives the statement and the name that holds the result. */
  hold(code: Code): [statement: Code, name: Code] {
    const name = this.environment.unit.local();
    return [js`const ${name} = ${code};`, name];
  }

  #keep({ site, problems }: Pick<Checked, 'site' | 'problems'>): void {
    this.findings.sites.set(site.at, site);
    if (!this.#isMuted) this.findings.problems.push(...problems());
  }
}
