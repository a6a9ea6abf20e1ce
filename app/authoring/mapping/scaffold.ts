// Making room for a value deep in a target: the `fields` and the loops that lead to it.
import { parseExpression, sliceRange, ungroup, withKey } from '../../engine/expression/index.ts';
import { getAt, isWithin, setAt } from '../../engine/json/index.ts';
import {
  type EachMapping,
  type FieldsMapping,
  isFieldsMapping,
  type Mapping,
  type Project,
} from '../../engine/project/index.ts';
import { nameSimilarity } from '../../engine/suggest/index.ts';
import { childAt, resolve, type Type, UNKNOWN } from '../../engine/types/index.ts';
import { BuiltNode, holderName, holderOf } from './built.ts';
import { freeItemName } from './loops.ts';
import type { MapperModel } from './model.ts';
import { type NamedProvenances, namesInside } from './reads.ts';
import { type Hop, itemName, routeTo } from './routes.ts';
import type { SourceNode } from './sources.ts';
import { fieldsIn, fixedKeysOf, isBlank, loopIn, type TargetNode } from './targets.ts';
import { ancestry } from './tree.ts';

export interface Room {
  project: Project;
  /** The names in scope at the target. */
  names: NamedProvenances;
}

export const mappingAt = (project: Project, target: TargetNode): Mapping | undefined =>
  getAt(project, target.id) as Mapping | undefined;

/** The mapping of a place that is there but has nothing in it yet. */
export const emptyMapping = (target: TargetNode | undefined): Mapping =>
  target?.shape.kind === 'object' ? { fields: new Map() } : '';

/** An object's mapping with other keys. Its name and its named values stay. */
export const withFields = (mapping: Mapping | undefined, fields: FieldsMapping['fields']): FieldsMapping =>
  mapping !== undefined && isFieldsMapping(mapping) ? { ...mapping, fields } : { fields };

/** One expression for a whole object becomes one for each key, so that changing a key keeps the others. */
function asFields(node: TargetNode, mapping: Mapping | undefined, given: Type): FieldsMapping {
  if (typeof mapping !== 'string' || isBlank(mapping)) return withFields(mapping, fieldsIn(mapping));
  const written = ungroup(parseExpression(mapping).node);
  if (written.kind === 'object') {
    return {
      fields: new Map(written.entries.map(({ key, value }) => [key, sliceRange(mapping, value.range)])),
    };
  }
  const object = resolve(given);
  const keys = object.kind === 'object' ? [...object.fields.keys()] : [];
  const kept = keys.filter((key) => node.freeKeyType ?? node.parts.some(({ name }) => name === key));
  return { fields: new Map(kept.map((key) => [key, withKey(mapping, key)])) };
}

/** Likewise, one expression for a whole list becomes a loop over it. */
function asLoop(
  node: TargetNode,
  mapping: Mapping | undefined,
  given: Type,
  names: NamedProvenances,
): EachMapping {
  const each = itemName(node.name, (name) => names.has(name));
  if (typeof mapping === 'string' && resolve(given).kind === 'list') return { each, in: mapping, to: each };
  return loopIn(mapping) ?? { each, in: '', to: emptyMapping(node.item) };
}

/** Lists pair off from the outside in, unless there are too few and a name shows that a deeper one is meant. */
function hopFor(lists: readonly TargetNode[], hops: readonly Hop[]): Hop | undefined {
  const [hop] = hops;
  if (!hop || hops.length >= lists.length) return hop;
  const [here = 0, ...deeper] = lists.map(({ name }) => nameSimilarity(name, hop.list.name));
  return deeper.some((similarity) => similarity > Math.max(here, 0.5)) ? undefined : hop;
}

/** Sets a target's mapping. Its parent must be there. A new key takes its place in the type's order. */
export function put(project: Project, target: TargetNode, mapping: Mapping): Project {
  const { parent } = target;
  if (!parent || target.kind !== 'key' || mappingAt(project, target) !== undefined) {
    return setAt(project, target.id, mapping);
  }
  const entries = [...fieldsIn(mappingAt(project, parent))];
  const later = new Set(parent.parts.slice(parent.parts.indexOf(target) + 1).map(({ name }) => name));
  const position = entries.findIndex(([key]) => later.has(key));
  entries.splice(position === -1 ? entries.length : position, 0, [target.name, mapping]);
  return setAt(project, parent.id, withFields(mappingAt(project, parent), new Map(entries)));
}

interface RoomOptions {
  /** What will be read. Lists on the way that have no loop yet run over the lists that it lies in, and a target key gets its holder named. */
  source?: SourceNode;
  /** The project to change, where that is later than the model's. */
  project?: Project;
}

/** Builds everything above a target. Loops that exist are kept; one with nothing to run over has a blank `in`. */
export function makeRoom(model: MapperModel, target: TargetNode, options: RoomOptions = {}): Room {
  let { project = model.analysis.project } = options;
  let { names } = model;
  const { source } = options;
  const read = source instanceof BuiltNode ? source.target : undefined;
  const holder = read && holderOf(read, target);
  let given: Type = UNKNOWN;
  const above = ancestry(target).slice(0, -1);
  for (const [depth, node] of above.entries()) {
    const before = mappingAt(project, node);
    if (node.expression !== undefined) given = model.analysis.sites.get(node.id)?.type ?? UNKNOWN;
    if (node.item) {
      const loop = asLoop(node, before, given, names);
      const lists = above.slice(depth).filter(({ item }) => item);
      const isOwnList = read !== undefined && isWithin(read.id, node.id);
      const hop = source && isBlank(loop.in) && !isOwnList && hopFor(lists, routeTo(source, names).hops);
      const filled = hop ? { ...loop, each: freeItemName(hop.name, loop, names), in: hop.text } : loop;
      project = put(project, node, filled);
      names = namesInside(filled, names);
    } else {
      let object = asFields(node, before, given);
      if (fieldsIn(before).size === 0)
        object = withFields(object, new Map([...fixedKeysOf(node.shape), ...object.fields]));
      if (node === holder) object = { ...object, as: holderName(model.analysis, node) };
      if (fieldsIn(before).size === 0 || node === holder) project = put(project, node, object);
      names = namesInside(object, names, { built: BuiltNode.of(model.analysis, node) });
    }
    given = childAt(given, node.item ? 'items' : { key: (above[depth + 1] ?? target).name }) ?? UNKNOWN;
  }
  return { project, names };
}

/** Makes sure that the target has an expression to edit, blank if need be. */
export function withExpression(model: MapperModel, target: TargetNode): Project {
  const { project } = makeRoom(model, target);
  return mappingAt(project, target) === undefined ? put(project, target, '') : project;
}

/** Swaps the tags of the variant that a One of showed for those of the one that it shows now. Its lines stay. */
export function withVariant(model: MapperModel, before: TargetNode, after: TargetNode): Project {
  const [old, tags] = [fixedKeysOf(before.shape), fixedKeysOf(after.shape)];
  if (before.expression !== undefined || old.size + tags.size === 0) return model.analysis.project;
  const kept = [...fieldsIn(before.mapping)].filter(([key]) => !old.has(key) && !tags.has(key));
  return put(makeRoom(model, after).project, after, withFields(before.mapping, new Map([...tags, ...kept])));
}

/** Gives a Dictionary, Json or an object that keeps extra keys a key of the user's choosing. */
export function addMappedKey(model: MapperModel, target: TargetNode, key: string): Project {
  const { project } = makeRoom(model, target);
  const given = model.analysis.sites.get(target.id)?.type ?? UNKNOWN;
  const object = asFields(target, mappingAt(project, target), given);
  return put(
    project,
    target,
    withFields(object, new Map(object.fields).set(key, object.fields.get(key) ?? '')),
  );
}
