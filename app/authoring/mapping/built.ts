// Target keys as sources. A key reads another through the name (`as`) of a holder: the mapping's own object, an item of
// a list, or a variant. A holder gets its name when something first reads through it.
import { type Analysis } from '../../engine/flow/index.ts';
import { keyChainsIn, parseExpression, withKey } from '../../engine/expression/index.ts';
import { freeName, getAt, isWithin, parentOf, pointerTo, setAt } from '../../engine/json/index.ts';
import { isFieldsMapping, namesDeclaredIn, type Project } from '../../engine/project/index.ts';
import { listOf, objectOf, resolve, type Type } from '../../engine/types/index.ts';
import { type KeyChoice } from '../edits/index.ts';
import { rootTarget } from './root-target.ts';
import { itemName } from './routes.ts';
import { SourceNode } from './sources.ts';
import { loopIn, type TargetNode } from './targets.ts';
import { ancestry } from './tree.ts';

function typeOfBuilt(analysis: Analysis, target: TargetNode): Type {
  const { shape, item, id } = target;
  const isOpen = ['json', 'unknown'].includes(resolve(target.type).kind);
  if (target.expression !== undefined) return (isOpen && analysis.sites.get(id)?.type) || target.type;
  if (item && isOpen) return listOf(item.type);
  if (shape.kind === 'object') return target.variant === undefined ? target.type : shape;
  return item || target.parts.length === 0
    ? target.type
    : objectOf(target.parts.map(({ name, type }) => [name, type]));
}

/** What a target will hold, as something to read. */
export class BuiltNode extends SourceNode {
  #keys: Map<string, SourceNode> | undefined;

  private constructor(
    private readonly analysis: Analysis,
    readonly target: TargetNode,
  ) {
    const { name, kind, parent, id } = target;
    const above = parent && BuiltNode.of(analysis, parent);
    // No pointer starts with "~".
    super({ id: `~${id}`, name, kind, type: typeOfBuilt(analysis, target), parent: above });
  }

  static readonly #twins = new WeakMap<TargetNode, BuiltNode>();

  static of(analysis: Analysis, target: TargetNode): BuiltNode {
    const twin = BuiltNode.#twins.get(target) ?? new BuiltNode(analysis, target);
    BuiltNode.#twins.set(target, twin);
    return twin;
  }

  override get keys(): ReadonlyMap<string, SourceNode> {
    const parts = this.target.item ? [] : this.target.parts;
    return (this.#keys ??= new Map(parts.map((part) => [part.name, BuiltNode.of(this.analysis, part)])));
  }

  override get item(): SourceNode | undefined {
    const { item } = this.target;
    return item && BuiltNode.of(this.analysis, item);
  }
}

const isHolder = ({ kind, variant, item }: TargetNode): boolean =>
  !item && (kind !== 'key' || variant !== undefined);

/** The holder through which one target reads another; undefined where one of them is a part of the other. */
export function holderOf(read: TargetNode, reader: TargetNode): TargetNode | undefined {
  if (isWithin(read.id, reader.id) || isWithin(reader.id, read.id)) return undefined;
  return ancestry(reader).findLast((node) => isHolder(node) && isWithin(read.id, node.id));
}

/** What one of a holder is called. The root of an Add item is named like `order.lines[]`. */
function wordFor({ kind, name, parent }: TargetNode): string {
  const isItem = kind === 'item' || name.endsWith('[]');
  const path = (kind === 'item' ? (parent?.name ?? '') : name).replace(/\[\]$/, '');
  const last = path.slice(path.lastIndexOf('.') + 1);
  return isItem ? itemName(last, () => false) : last;
}

/** The holder's name, or the one that it will get: `thisInvoice`, and `thisLine` for an item of `lines`. */
export function holderName(analysis: Analysis, holder: TargetNode): string {
  const { mapping } = holder;
  if (mapping !== undefined && isFieldsMapping(mapping) && mapping.as !== undefined) return mapping.as;
  const [root = holder, ...below] = ancestry(holder);
  const outer = [root, ...below].filter((node) => node !== holder && isHolder(node));
  const taken = [...namesDeclaredIn(root.mapping ?? ''), ...outer.map((node) => holderName(analysis, node))];
  const word = wordFor(holder);
  const { bindings } = analysis.scopeAt(root.id);
  return freeName(
    `this${word.charAt(0).toUpperCase()}${word.slice(1)}`,
    (name) => bindings.has(name) || taken.includes(name),
  );
}

/** The targets around a pointer into a mapping, outermost first. */
function targetsAround(analysis: Analysis, at: string): TargetNode[] {
  let rootAt: string | undefined;
  for (let above = at; above !== ''; above = parentOf(above))
    if (analysis.mappings.has(above)) rootAt = above;
  const around: TargetNode[] = [];
  let node = rootAt === undefined ? undefined : rootTarget(analysis, rootAt);
  for (; typeof node?.mapping === 'object'; node = node.parts.find(({ id }) => isWithin(at, id)))
    around.push(node);
  return around;
}

const holdersAround = (analysis: Analysis, at: string): TargetNode[] =>
  targetsAround(analysis, at).filter(isHolder);

export type BuiltKey = Pick<KeyChoice, 'text' | 'type'> & { at: string };

/** The mapped keys that the expression at a pointer can read, nearest first. None needs that expression itself. */
export function builtKeysAt(analysis: Analysis, at: string): BuiltKey[] {
  const { bindings } = analysis.scopeAt(at);
  return holdersAround(analysis, at)
    .toReversed()
    .flatMap((holder) => {
      const name = holderName(analysis, holder);
      const keysIn = (owner: TargetNode, ownerText: string): BuiltKey[] =>
        owner.parts.flatMap((part) => {
          if (part.kind !== 'key' || part.isMissing || !part.isMapped || part.repeats) return [];
          const text = withKey(ownerText, part.name);
          const inner =
            loopIn(part.mapping) || part.variant !== undefined || part.expression ? [] : keysIn(part, text);
          const own = { text, type: typeOfBuilt(analysis, part), at: part.id };
          return isWithin(at, part.id) ? inner : [own, ...inner];
        });
      const keys = keysIn(holder, name);
      return bindings.has(name)
        ? keys.filter(({ text }) => analysis.tryExpression(text, { at }).isValid)
        : keys;
    });
}

/** Gives their names to the holders that the expression at a pointer reads. `analysis` is from before it was written. */
export function withHolderNames(project: Project, analysis: Analysis, at: string): Project {
  const text = getAt(project, at);
  if (typeof text !== 'string') return project;
  const read = keyChainsIn(parseExpression(text).node).map(({ name }) => name);
  return holdersAround(analysis, at).reduce((named, holder) => {
    const name = holderName(analysis, holder);
    return read.includes(name) ? setAt(named, pointerTo(holder.id, 'as'), name) : named;
  }, project);
}
