// Which cells of a sheet need which. It is told from the expressions' syntax, before any of them is checked, so that
// each can then be checked after those that it reads.
import { type Destination, keyDestination } from '../expression/destination.ts';
import { parseExpression } from '../expression/parse.ts';
import { keyChainsIn } from '../expression/paths.ts';
import { parentOf, pointerTo } from '../json/pointer.ts';
import { expressionsIn, type MappingText } from '../project/mappings.ts';
import { isFieldsMapping, type Mapping } from '../project/model.ts';
import { resolve } from '../types/model.ts';

/** A key, a named value or the whole object. */
export interface CellPlan {
  at: string;
  mapping: Mapping;
  destination?: Destination;
  /** The object that it is a key or a named value of. */
  owner: CellPlan | undefined;
  /** How messages name it. */
  label: string;
  /** From the sheet's object to it; for a named value, to its owner. */
  path: string[];
  /** The sheet's names that it can read. */
  names: ReadonlyMap<string, CellPlan>;
  /** Present for an object whose keys are cells too. */
  inside?: {
    values: Map<string, CellPlan>;
    keys: Map<string, CellPlan>;
    names: ReadonlyMap<string, CellPlan>;
  };
  needs: Set<CellPlan>;
  /** An expression reads it, or an object around it as a whole. */
  isRead: boolean;
}

type CellFacts = Omit<CellPlan, 'inside' | 'needs' | 'isRead'>;

function markRead(cell: CellPlan): void {
  cell.isRead = true;
  cell.inside?.keys.forEach(markRead);
}

function cellsReadBy(text: string, names: CellPlan['names']): CellPlan[] {
  return keyChainsIn(parseExpression(text).node).flatMap(({ name, keys }) => {
    let cell = names.get(name);
    for (const key of keys) if (cell?.inside) cell = cell.inside.keys.get(key);
    return cell ?? [];
  });
}

/** The cells from one to another, each needed by the one before it; undefined where there is no such way. */
function wayBetween(from: CellPlan, to: CellPlan): CellPlan[] | undefined {
  const cameFrom = new Map<CellPlan, CellPlan | undefined>([[from, undefined]]);
  for (const cell of cameFrom.keys()) {
    for (const needed of cell.needs) if (!cameFrom.has(needed)) cameFrom.set(needed, cell);
  }
  if (!cameFrom.has(to)) return undefined;
  const way: CellPlan[] = [];
  for (let cell: CellPlan | undefined = to; cell; cell = cameFrom.get(cell)) way.push(cell);
  return way.reverse();
}

export class CellGraph {
  readonly root: CellPlan;
  readonly #cells = new Map<string, CellPlan>();

  /** `probes` are expressions on trial somewhere inside. What they read is computed before them where it can be. */
  constructor(
    { at, mapping, destination }: Pick<CellPlan, 'at' | 'mapping' | 'destination'>,
    probes: readonly MappingText[],
  ) {
    this.root = this.#add({
      at,
      mapping,
      destination,
      owner: undefined,
      label: 'The object',
      path: [],
      names: new Map(),
    });
    for (const cell of this.#cells.values()) {
      const texts = cell.inside ? [] : expressionsIn(cell.mapping);
      for (const read of texts.flatMap(({ text }) => cellsReadBy(text, cell.names))) {
        markRead(read);
        cell.needs.add(read);
      }
    }
    for (const { at, text } of probes) {
      const cell = this.#cellAround(at);
      for (const read of cellsReadBy(text, (cell.inside ?? cell).names)) {
        if (wayBetween(read, cell)) continue;
        markRead(read);
        cell.needs.add(read);
      }
    }
  }

  /** Each cell after those that it needs, and otherwise as they are written. In a circle the order is of no use. */
  inOrder(): CellPlan[] {
    const [seen, order] = [new Set([this.root]), [] as CellPlan[]];
    const open = [{ cell: this.root, needs: this.root.needs.values() }];
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const { value: next } = top.needs.next();
      if (!next) {
        order.push(top.cell);
        open.pop();
      } else if (!seen.has(next)) {
        seen.add(next);
        open.push({ cell: next, needs: next.needs.values() });
      }
    }
    return order;
  }

  /** See `Cell.circleFrom`. */
  circle(read: CellPlan, at: string): string[] | undefined {
    const reader = this.#cellAround(at);
    const way = wayBetween(read, reader);
    return way && [reader, ...way.slice(0, -1).filter(({ owner }) => owner)].map(({ label }) => label);
  }

  #cellAround(at: string): CellPlan {
    return this.#cells.get(at) ?? (at === '' ? this.root : this.#cellAround(parentOf(at)));
  }

  /** The keys of a One of depend on its variant, so it is one cell. */
  #add(facts: CellFacts): CellPlan {
    const cell: CellPlan = { ...facts, needs: new Set(), isRead: false };
    const { at, mapping, destination, owner } = cell;
    this.#cells.set(at, cell);
    const isChoice = owner && destination && resolve(destination.type).kind === 'oneOf';
    if (!isFieldsMapping(mapping) || isChoice) return cell;

    let names = mapping.as === undefined ? cell.names : new Map(cell.names).set(mapping.as, cell);
    const [values, keys] = [new Map<string, CellPlan>(), new Map<string, CellPlan>()];
    for (const [label, text] of mapping.with ?? []) {
      const place = { at: pointerTo(at, 'with', label), path: cell.path, destination: undefined };
      const value = this.#add({ ...place, mapping: text, owner: cell, label, names });
      values.set(label, value);
      names = new Map(names).set(label, value);
    }
    for (const [key, inner] of mapping.fields) {
      const path = [...cell.path, key];
      const place = {
        at: pointerTo(at, 'fields', key),
        path,
        destination: destination && keyDestination(destination, key),
      };
      keys.set(key, this.#add({ ...place, mapping: inner, owner: cell, label: path.join('.'), names }));
    }
    cell.inside = { values, keys, names };
    cell.needs = new Set([...values.values(), ...keys.values()]);
    return cell;
  }
}
