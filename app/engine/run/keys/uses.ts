// Which keys of its inputs a flow uses. Objects are followed through names, variables and the flows that it calls.
import { type Binding, isVariable } from '../../expression/scope.ts';
import type { Site } from '../../expression/site.ts';
import { blocksOf, flowCalledBy, listIteratedBy, mappedBy } from '../../flow/actions/catalog.ts';
import type { Analysis } from '../../flow/analysis.ts';
import { isWithin, parentOf, pointerTo } from '../../json/pointer.ts';
import { type Action, type Flow, inputsOf, type Variable } from '../../project/model.ts';
import { typeOfVariable } from '../../project/variable-types.ts';
import { followSite, type Surroundings } from './follow.ts';
import { type Held, keepsKeys, objectsOf, Place, useAs, useWhole } from './places.ts';

/** A variable of a recursive type can be wrapped again in every pass of a loop. */
const DEEPEST_FOLLOWED = 8;

/**
 * `running`: what a run needs. `editing`: what the flow needs to pass its check, disabled actions included, were the
 * other keys taken out of the stored type.
 */
export type Purpose = 'running' | 'editing';

/** A name is known by the pointer of the text that declares it, and an item by that of its loop. */
const nameId = ({ kind, declaredAt }: Binding): string =>
  kind === 'item' ? parentOf(declaredAt) : declaredAt;

class KeyUses implements Surroundings {
  readonly followsCopies: boolean;
  private readonly flowPointers = new Map<Flow, string>();
  private readonly skipped: string[] = [];
  /** The name that the value of an expression goes to, by the expression's pointer. */
  private readonly namesFed = new Map<string, string>();
  private readonly holdings = new Map<string, Held[]>();
  private hasGrown = false;

  constructor(
    private readonly analysis: Analysis,
    purpose: Purpose,
  ) {
    this.followsCopies = purpose === 'running';
  }

  heldBy(binding: Binding): readonly Held[] {
    return this.holdings.get(nameId(binding)) ?? [];
  }

  placesOf(flow: Flow): Map<Variable, Place[]> {
    this.enter(flow);
    const roots = new Map(
      inputsOf(flow).map((input) => {
        const places = objectsOf(typeOfVariable(this.analysis.project, input)).map(
          (object) => new Place(object),
        );
        this.feed(
          this.variableId(flow, input),
          places.map((place) => ({ place, under: [] })),
        );
        return [input, places];
      }),
    );
    const isAmong = (pointers: string[], at: string): boolean =>
      pointers.some((pointer) => isWithin(at, pointer));
    const reached = [...this.flowPointers.values()];
    const sites = [...this.analysis.sites.values()].filter(
      ({ at }) => isAmong(reached, at) && !isAmong(this.skipped, at),
    );
    // An earlier action may read what a later one wrote, in a loop or in a flow that calls itself.
    while (this.hasGrown) {
      this.hasGrown = false;
      for (const site of sites) this.noteSite(site);
    }
    return roots;
  }

  private variableId(flow: Flow, variable: Variable): string {
    return pointerTo(this.enter(flow), 'variables', flow.variables.indexOf(variable), 'name');
  }

  /** Gives the flow's pointer. */
  private enter(flow: Flow): string {
    const known = this.flowPointers.get(flow);
    if (known !== undefined) return known;
    const at = pointerTo('/flows', this.analysis.project.flows.indexOf(flow));
    this.flowPointers.set(flow, at);
    this.enterBlock(flow.actions, pointerTo(at, 'actions'));
    return at;
  }

  private enterBlock(actions: readonly Action[], blockAt: string): void {
    for (const [index, action] of actions.entries()) {
      const at = pointerTo(blockAt, index);
      if (action.disabled && this.followsCopies) {
        this.skipped.push(at);
        continue;
      }
      const list = listIteratedBy(action);
      if (list) this.namesFed.set(pointerTo(at, list.key), at);
      if (this.followsCopies) this.noteCopies(action, at);
      for (const block of blocksOf(action)) this.enterBlock(block.actions, pointerTo(at, ...block.steps));
    }
  }

  /** What goes into an output is used. What goes into another variable is used as far as that variable is. */
  private noteCopies(action: Action, at: string): void {
    const callee = this.analysis.project.flows.find(({ name }) => name === flowCalledBy(action));
    for (const input of callee ? inputsOf(callee) : [])
      this.namesFed.set(pointerTo(at, 'inputs', input.name), this.variableId(callee as Flow, input));

    const written = mappedBy(action);
    const value = written && this.analysis.sites.get(pointerTo(at, written.key));
    const target = written && value?.scope.bindings.get(written.text.trim());
    if (value && target && isVariable(target) && target.kind !== 'output')
      this.namesFed.set(value.at, nameId(target));
  }

  private feed(name: string, added: readonly Held[]): void {
    const holdings = this.holdings.get(name) ?? [];
    this.holdings.set(name, holdings);
    useWhole(added.filter(({ under }) => under.length > DEEPEST_FOLLOWED));
    for (const held of added) {
      const isKnown = ({ place, under }: Held): boolean =>
        place === held.place &&
        under.length === held.under.length &&
        under.every((key, index) => key === held.under[index]);
      if (held.place.isWhole || holdings.some(isKnown)) continue;
      holdings.push(held);
      this.hasGrown = true;
    }
  }

  private noteSite(site: Site): void {
    const { at, type, destination, isTarget } = site;
    const holdings = followSite(site, this);
    const name = this.namesFed.get(at) ?? this.nameBoundAt(at);
    if (name !== undefined && (isTarget || !destination || keepsKeys(type, destination.type)))
      this.feed(name, holdings);
    else if (!isTarget) useAs(holdings, type, this.analysis.mappings.has(at) ? destination?.type : type);
  }

  /** A mapping's list goes to its item, and a named value to its name. */
  private nameBoundAt(at: string): string | undefined {
    if (!this.analysis.loopedLists.has(at)) return undefined;
    return this.analysis.mappings.has(parentOf(at)) ? parentOf(at) : at;
  }
}

/** The places at the top of each input, with what the flow uses of them. */
export const keyUsesOf = (analysis: Analysis, flow: Flow, purpose: Purpose): Map<Variable, Place[]> =>
  new KeyUses(analysis, purpose).placesOf(flow);
