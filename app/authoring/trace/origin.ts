// Where a value came from. Nothing is recorded for this ahead of time: the run is repeated for each link.
import { type Node, ungroup } from '../../engine/expression/index.ts';
import { listIteratedBy, namesDeclaredBy, writtenBy } from '../../engine/flow/index.ts';
import { getAt, pointerTo } from '../../engine/json/index.ts';
import {
  type Action,
  type EachMapping,
  type FieldsMapping,
  isEachMapping,
  isFieldsMapping,
  type Mapping,
  type Project,
} from '../../engine/project/index.ts';
import { withValuesInlined } from '../mapping/index.ts';
import {
  type DataPlace,
  innermost,
  itemPlaceOf,
  type NamedPlaces,
  parsedNodeOf,
  placeOf,
  type PlaceStep,
  sourcesOf,
  under,
  variableNames,
  withNamedPlace,
} from './places.ts';
import type { Setup } from './setup.ts';
import { findWrite, type FoundWrite, type Sweep } from './write-finder.ts';

/** One action on the way that a value took. */
export interface Origin {
  action: string;
  /** The expression or mapping in it that gave the value; the action itself where it has none. */
  at: string;
  expression?: string;
  step: number;
  /** The keys that it read, with the positions that its loops were at. */
  sources: DataPlace[];
}

/** A point of the descent from an action's mapping to the part of it that made a value. */
interface Descent {
  mapping: Mapping;
  at: string;
  names: NamedPlaces;
  /** Writes out the named values in one of its texts, so that what they read counts as read there. */
  inline: (text: string) => string;
  /** Where this mapping's result goes. */
  place: DataPlace;
  /** From this mapping's result to the value. */
  rest: PlaceStep[];
  /** How often this mapping had been worked out before, within the one action. */
  turn: number;
}

const MAX_LINKS = 4;
const MAX_RUNS = 12;

const actionAt = (project: Project, at: string): Action => getAt(project, at) as Action;

const positionsWith = ({ verdicts }: Sweep, verdict: boolean): number[] =>
  verdicts.flatMap((given, position) => (given === verdict ? [position] : []));

function loopNames(project: Project, { passes }: FoundWrite): NamedPlaces {
  return passes.reduce((names, { at, index }) => {
    const loop = actionAt(project, at);
    const list = listIteratedBy(loop);
    const item = list && itemPlaceOf(parsedNodeOf(list.text), names, index);
    return namesDeclaredBy(loop).reduce(
      (inner, { name }) => withNamedPlace(inner, name, name === list?.item ? item : undefined),
      names,
    );
  }, variableNames);
}

/** The descent with the names that its mapping gives, but for a loop's item. */
function entered(from: Descent, mapping: EachMapping | FieldsMapping): Descent {
  const [own, place] = isFieldsMapping(mapping)
    ? [mapping.as, { ...from.place, isBuilt: true }]
    : [mapping.index, undefined];
  const names = own === undefined ? from.names : withNamedPlace(from.names, own, place);
  return { ...from, names, inline: (text) => from.inline(withValuesInlined(text, mapping)) };
}

function descend(from: Descent, sweeps: FoundWrite['sweeps']): Descent {
  const { mapping, at, names, turn } = from;
  const [step, ...rest] = from.rest;
  if (isFieldsMapping(mapping) && typeof step === 'string') {
    const field = mapping.fields.get(step);
    if (field === undefined) return from;
    return descend(
      {
        ...entered(from, mapping),
        mapping: field,
        at: pointerTo(at, 'fields', step),
        place: under(from.place, step),
        rest,
      },
      sweeps,
    );
  }
  if (!isEachMapping(mapping) || typeof step !== 'number') return from;
  const all = sweeps.get(at) ?? [];
  const isFiltered = mapping.where !== undefined;
  const sizeOf = (sweep: Sweep): number => (isFiltered ? positionsWith(sweep, true).length : sweep.length);
  const sweep = all[turn];
  const position = isFiltered ? sweep && positionsWith(sweep, true)[step] : step;
  const item = itemPlaceOf(parsedNodeOf(from.inline(mapping.in)), names, position);
  const earlier = all.slice(0, turn).reduce((sum, other) => sum + sizeOf(other), 0);
  const inner = { mapping: mapping.to, at: pointerTo(at, 'to'), rest, turn: earlier + step };
  const pass = entered({ ...from, names: withNamedPlace(names, mapping.each, item) }, mapping);
  return descend({ ...pass, ...inner, place: under(from.place, step) }, sweeps);
}

function mappingSources(from: Descent): DataPlace[] {
  const { mapping, names, inline } = from;
  if (typeof mapping === 'string') return sourcesOf(parsedNodeOf(inline(mapping)), names);
  if (isEachMapping(mapping)) return sourcesOf(parsedNodeOf(inline(mapping.in)), names);
  const inside = entered(from, mapping);
  const ofKey = ([key, field]: [string, Mapping]): DataPlace[] =>
    mappingSources({ ...inside, mapping: field, place: under(from.place, key) });
  return innermost([...mapping.fields].flatMap(ofKey));
}

/** The part of a list or object written out in an expression that the steps lead to. */
function literalPart(written: Node, steps: PlaceStep[]): [Node, PlaceStep[]] {
  const node = ungroup(written);
  const [step, ...rest] = steps;
  const entry = node.kind === 'object' ? node.entries.findLast(({ key }) => key === step)?.value : undefined;
  const part = node.kind === 'list' && typeof step === 'number' ? node.items[step] : entry;
  return part ? literalPart(part, rest) : [node, steps];
}

function explain(project: Project, write: FoundWrite, place: DataPlace): Origin {
  const written = writtenBy(actionAt(project, write.at));
  const loops = loopNames(project, write);
  const base = { action: write.at, step: write.step };
  const start = {
    at: write.at,
    names: loops,
    inline: (text: string) => text,
    place: { variable: place.variable, steps: write.steps },
    rest: place.steps.slice(write.steps.length),
    turn: 0,
  };
  if (written?.by !== 'mapping') {
    const sources = written?.by === 'result' ? mappingSources({ ...start, mapping: written.reads }) : [];
    return { ...base, at: write.at, sources };
  }
  const end = descend(
    { ...start, mapping: written.mapping, at: pointerTo(write.at, written.key) },
    write.sweeps,
  );
  const { mapping, at, names, rest } = end;
  if (typeof mapping !== 'string')
    return { ...base, at, sources: rest.length > 0 ? [] : mappingSources(end) };
  const [node, inside] = literalPart(parsedNodeOf(end.inline(mapping)), rest);
  const copied = inside.length > 0 ? placeOf(node, names) : undefined;
  const sources = copied ? [under(copied, ...inside)] : sourcesOf(node, names);
  return { ...base, at, expression: mapping, sources };
}

/** Where a place was before a Remove items action closed the gaps; undefined where it did not move it. */
function beforeRemoval(project: Project, write: FoundWrite, place: DataPlace): DataPlace | undefined {
  const position = place.steps[write.steps.length];
  const [sweep] = write.sweeps.get(write.at) ?? [];
  const isRemoval = writtenBy(actionAt(project, write.at))?.by === 'removal';
  if (!isRemoval || typeof position !== 'number' || !sweep) return undefined;
  const earlier = positionsWith(sweep, false)[position];
  return earlier === undefined
    ? undefined
    : { ...place, steps: place.steps.with(write.steps.length, earlier) };
}

/**
 * The action that set a place as it stood after a step. Where that action read a single other place, the one that
 * set that follows, and so on. Empty where the place still has its starting value.
 */
export async function originsOf(setup: Setup, start: DataPlace, afterStep = Infinity): Promise<Origin[]> {
  const origins: Origin[] = [];
  let place = start;
  let lastStep = afterStep;
  let write: FoundWrite | undefined;
  for (let runs = 0; runs < MAX_RUNS && origins.length < MAX_LINKS; runs++) {
    if (!place.isBuilt || !write) write = await findWrite(setup, place, lastStep);
    if (!write) break;
    lastStep = write.step - 1;
    const moved = beforeRemoval(setup.project, write, place);
    if (moved) {
      place = moved;
      continue;
    }
    const origin = explain(setup.project, write, place);
    origins.push(origin);
    const [source, ...others] = origin.sources;
    if (!source || others.length > 0 || source.steps.includes(null)) break;
    place = source;
  }
  return origins;
}
