// Which keys of an input the actions read. Where that cannot be told, as when an object becomes Json or is compared,
// all its keys count as read, so that trimming never changes a result.
import {
  childrenOf as nodesUnder,
  isNullLiteral,
  literalText,
  type Node,
  type NodeOf,
  staticKeyOf,
} from '../expression/ast.ts';
import { keyNamesIn } from '../expression/calls.ts';
import type { Site } from '../expression/site.ts';
import type { Analysis } from '../flow/analysis.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
import { getAt, isWithin, parentOf, setAt } from '../json/pointer.ts';
import type { Project, Variable } from '../project/model.ts';
import { withType } from '../project/type-places.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import { type Field, keptExtras, resolve, type Type } from '../types/model.ts';
import { innerTypesOf, withFields } from '../types/paths.ts';

const isEmptyList = (node: Node): boolean => node.kind === 'list' && node.items.length === 0;

/** True where the parent does not depend on which keys the child's value has. */
function passesOn(parent: Node, child: Node, facts: Site['facts']): boolean {
  switch (parent.kind) {
    case 'group':
    case 'lambda':
    case 'key':
      return true;
    case 'index':
      return child === parent.target;
    case 'call': {
      const definition = facts.get(parent)?.definition;
      return definition !== undefined && callPassesOn(parent, child, definition);
    }
    case 'binary': {
      const other = child === parent.left ? parent.right : parent.left;
      return isNullLiteral(other) || (parent.operator === '??' && isEmptyList(other));
    }
    default:
      return false;
  }
}

function callPassesOn(call: NodeOf<'call'>, child: Node, definition: FunctionDefinition): boolean {
  if (child !== call.target) return definition.parameters[call.args.indexOf(child)]?.isPassedOn === true;
  if (definition.readsKeys !== 'named') return definition.readsKeys === 'none';
  return keyNamesIn(call).every((name) => literalText(name) !== undefined);
}

const askedKeys = (node: Node): string[] =>
  [staticKeyOf(node), ...keyNamesIn(node).map(literalText)].filter((key) => key !== undefined);

/** Keys are told apart by the identity of their fields, which the types of expressions share with the variable's. */
class KeyUses {
  readonly fields = new Set<Field>();
  private readonly wholes = new Set<Type>();

  noteSite({ node, facts, type, destination, isTarget }: Site, isLoopedOver: boolean): void {
    this.noteNode(node, facts);
    if (isLoopedOver) return;
    if (destination && !isTarget) this.noteCopy(type, destination.type);
    else this.noteWhole(type);
  }

  private noteNode(node: Node, facts: Site['facts']): void {
    for (const child of nodesUnder(node)) {
      const type = facts.get(child)?.type;
      if (type && !passesOn(node, child, facts)) this.noteWhole(type);
      else if (type && 'target' in node && child === node.target) this.noteRead(type, node);
      this.noteNode(child, facts);
    }
  }

  private noteRead(type: Type, reader: Node): void {
    const object = resolve(type);
    if (object.kind !== 'object') return;
    const fields = askedKeys(reader).flatMap((key) => object.fields.get(key) ?? []);
    for (const field of fields) this.fields.add(field);
    if (fields.length === 0 && reader.kind === 'index') this.noteWhole(object);
  }

  private noteCopy(from: Type, to: Type): void {
    const [source, target] = [resolve(from), resolve(to)];
    if (from.kind === 'named') return;
    if (source.kind === 'list' && target.kind === 'list') return this.noteCopy(source.items, target.items);
    if (source.kind !== 'object' || target.kind !== 'object' || keptExtras(target))
      return this.noteWhole(source);
    for (const [key, field] of source.fields) {
      const written = target.fields.get(key);
      if (!written) continue;
      this.fields.add(field);
      this.noteCopy(field.type, written.type);
    }
  }

  private noteWhole(type: Type): void {
    const resolved = resolve(type);
    if (this.wholes.has(resolved)) return;
    this.wholes.add(resolved);
    if (resolved.kind === 'object') resolved.fields.forEach((field) => this.fields.add(field));
    innerTypesOf(resolved).forEach(([, child]) => this.noteWhole(child));
  }
}

/**
 * The input at a pointer with only the keys that its flow reads. Named types are left whole, since others share them,
 * and so are variants and objects that refuse or keep extra keys, where a dropped key would change what is accepted.
 */
export function trimToUsedKeys(
  analysis: Analysis,
  variableAt: string,
): { project: Project; dropped: number } {
  const { project, sites } = analysis;
  const flowAt = parentOf(parentOf(variableAt));
  const uses = new KeyUses();
  for (const site of sites.values())
    if (isWithin(site.at, flowAt)) uses.noteSite(site, analysis.loopedLists.has(site.at));

  let dropped = 0;
  const trimmed = (type: Type): Type => {
    if (type.default !== undefined || type.constraints?.uniqueItems || type.constraints?.enum) return type;
    if (type.kind === 'list') return { ...type, items: trimmed(type.items) };
    if (type.kind === 'dictionary') return { ...type, values: trimmed(type.values) };
    if (type.kind !== 'object' || type.isResponse) return type;
    const kept = [...type.fields].filter(([, field]) => type.extras !== 'ignore' || uses.fields.has(field));
    dropped += type.fields.size - kept.length;
    return withFields(
      type,
      kept.map(([key, field]) => [key, { ...field, type: trimmed(field.type) }]),
    );
  };
  const variable = getAt(project, variableAt) as Variable;
  const type = trimmed(typeOfVariable(project, variable));
  return { project: dropped === 0 ? project : setAt(project, variableAt, withType(variable, type)), dropped };
}
