import { jsonText, pointerTo, type Table } from '../../engine/json/index.ts';
import {
  type EachMapping,
  isEachMapping,
  isFieldsMapping,
  type Mapping,
} from '../../engine/project/index.ts';
import {
  defaultOf,
  type Field,
  JSON_TYPE,
  keptExtras,
  resolve,
  type ResolvedType,
  type Type,
  UNKNOWN,
} from '../../engine/types/index.ts';
import { hasParts } from './mappable.ts';
import { isRepeat, ITEM_LABEL, type KeyNode } from './tree.ts';

/** The variant to show for a One of, by the pointer of its mapping, where the user has picked one. */
export type VariantChoices = ReadonlyMap<string, number>;

type TargetFacts = Pick<TargetNode, 'id' | 'name' | 'kind' | 'type' | 'mapping' | 'choices'> &
  Partial<Pick<TargetNode, 'parent' | 'isRequired' | 'isMissing' | 'isAdded'>>;

const NO_FIELDS: Table<Mapping> = new Map();

export const isBlank = (mapping: Mapping | undefined): boolean =>
  mapping === undefined || (typeof mapping === 'string' && mapping.trim() === '');

export const fieldsIn = (mapping: Mapping | undefined): Table<Mapping> =>
  mapping !== undefined && isFieldsMapping(mapping) ? mapping.fields : NO_FIELDS;

export const loopIn = (mapping: Mapping | undefined): EachMapping | undefined =>
  mapping !== undefined && isEachMapping(mapping) ? mapping : undefined;

const needsValue = ({ required, type }: Field): boolean => required && defaultOf(type) === undefined;

/** The expression for a required key whose type allows just one value, such as the tag of a variant. */
function fixedText(field: Field): string | undefined {
  const constraints = field.type.constraints ?? resolve(field.type).constraints;
  const [only, ...others] =
    constraints?.const === undefined ? (constraints?.enum ?? []) : [constraints.const];
  return needsValue(field) && only !== undefined && others.length === 0 ? jsonText(only) : undefined;
}

const fixedByShape = new WeakMap<ResolvedType, Table<string>>();

/** Those expressions, by key. */
export function fixedKeysOf(shape: ResolvedType): Table<string> {
  const known = fixedByShape.get(shape);
  if (known) return known;
  const fixed = new Map<string, string>();
  for (const [key, field] of shape.kind === 'object' ? shape.fields : []) {
    const text = fixedText(field);
    if (text !== undefined) fixed.set(key, text);
  }
  fixedByShape.set(shape, fixed);
  return fixed;
}

/** How well a variant suits a mapping: it has its tags and the keys that are mapped, and few that are not. */
function suitability(variant: Type, mapping: Mapping | undefined): number {
  const shape = resolve(variant);
  if (!hasParts(shape)) return -Infinity;
  if (loopIn(mapping)) return shape.kind === 'list' ? 1 : 0;
  const mapped = fieldsIn(mapping);
  if (shape.kind !== 'object' || mapped.size === 0) return 0;
  const isComplete = [...shape.fields].every(([key, field]) => mapped.has(key) || !needsValue(field));
  const tags = [...fixedKeysOf(shape)].filter(([key, text]) => mapped.get(key) === text).length;
  const shared = [...mapped.keys()].filter((key) => shape.fields.has(key)).length;
  return tags * mapped.size + shared + (isComplete ? 0.5 : 0);
}

function likeliestVariant(variants: readonly Type[], mapping: Mapping | undefined): number {
  const scores = variants.map((variant) => suitability(variant, mapping));
  return scores.indexOf(Math.max(...scores));
}

function shapeOf(type: Type, mapping: Mapping | undefined, chosen?: number): ResolvedType {
  const resolved = resolve(type);
  if (resolved.kind !== 'oneOf' || !hasParts(resolved)) return resolved;
  const variant = resolved.variants[chosen ?? likeliestVariant(resolved.variants, mapping)];
  return variant ? shapeOf(variant, mapping) : resolved;
}

/** A place that a mapping can fill. */
export class TargetNode implements KeyNode<TargetNode> {
  /** The pointer at which its mapping stands, or would stand. */
  readonly id: string;
  readonly name: string;
  readonly kind: 'root' | 'key' | 'item';
  readonly type: Type;
  readonly parent: TargetNode | undefined;
  readonly mapping: Mapping | undefined;
  readonly choices: VariantChoices;
  readonly repeats: boolean;
  /** Its parent cannot be built without it. */
  readonly isRequired: boolean;
  /** It is mapped, but its parent's type has no room for it. */
  readonly isMissing: boolean;
  /** Only the mapping names it, as for the keys of a Dictionary or of Json. */
  readonly isAdded: boolean;
  /** For a One of with parts, the position of the variant whose keys are shown. */
  readonly variant: number | undefined;
  /** The structure that the rows under it come from. */
  readonly shape: ResolvedType;
  #parts: TargetNode[] | undefined;

  constructor({
    id,
    name,
    kind,
    type,
    mapping,
    choices,
    parent,
    isRequired,
    isMissing,
    isAdded,
  }: TargetFacts) {
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.parent = parent;
    this.mapping = mapping;
    this.choices = choices;
    this.repeats = mapping === undefined && isRepeat(type, parent);
    this.isRequired = isRequired ?? false;
    this.isMissing = isMissing ?? false;
    this.isAdded = isAdded ?? false;
    const resolved = resolve(type);
    const hasVariants = resolved.kind === 'oneOf' && hasParts(resolved);
    this.variant = hasVariants
      ? (choices.get(id) ?? likeliestVariant(resolved.variants, mapping))
      : undefined;
    this.shape = shapeOf(type, mapping, this.variant);
  }

  /** Its own expression, unless that is blank. */
  get expression(): string | undefined {
    return typeof this.mapping === 'string' && !isBlank(this.mapping) ? this.mapping : undefined;
  }

  /** The ancestor whose one expression gives this value too. */
  get coveredBy(): TargetNode | undefined {
    return this.parent?.expression === undefined ? this.parent?.coveredBy : this.parent;
  }

  get isMapped(): boolean {
    if (this.expression !== undefined || loopIn(this.mapping)) return true;
    return fieldsIn(this.mapping).size > 0 ? this.parts.some((part) => part.isMapped) : !!this.coveredBy;
  }

  /** The value that it will be given with the first line to a key beside it. */
  get awaitedValue(): string | undefined {
    const { parent } = this;
    return parent && fieldsIn(parent.mapping).size === 0
      ? fixedKeysOf(parent.shape).get(this.name)
      : undefined;
  }

  /** The type of keys that the user may add. */
  get freeKeyType(): Type | undefined {
    const { shape } = this;
    if (loopIn(this.mapping)) return undefined;
    if (shape.kind === 'json' || shape.kind === 'unknown') return this.isMissing ? UNKNOWN : shape;
    if (shape.kind === 'dictionary') return shape.values;
    return shape.kind === 'object' ? keptExtras(shape) : undefined;
  }

  get item(): TargetNode | undefined {
    return this.parts[0]?.kind === 'item' ? this.parts[0] : undefined;
  }

  /** Its keys, or else its one item. */
  get parts(): readonly TargetNode[] {
    return (this.#parts ??= this.#makeParts());
  }

  get children(): readonly TargetNode[] {
    const { item } = this;
    const hasNoRow =
      item?.shape.kind === 'object' && item.variant === undefined && typeof item.mapping !== 'string';
    return hasNoRow ? item.children : this.parts;
  }

  #makeParts(): TargetNode[] {
    const { shape, choices, freeKeyType } = this;
    const loop = loopIn(this.mapping);
    const mapped = fieldsIn(this.mapping);
    if (loop || (shape.kind === 'list' && mapped.size === 0)) {
      const otherItems = shape.kind === 'json' ? JSON_TYPE : UNKNOWN;
      const type = shape.kind === 'list' ? shape.items : otherItems;
      const id = pointerTo(this.id, 'to');
      const facts = {
        id,
        name: ITEM_LABEL,
        type,
        mapping: loop?.to,
        choices,
        parent: this,
        isRequired: true,
      };
      return [new TargetNode({ ...facts, kind: 'item' })];
    }
    const key = (name: string, facts: Partial<TargetFacts> & { type: Type }): TargetNode => {
      const id = pointerTo(this.id, 'fields', name);
      return new TargetNode({
        id,
        name,
        kind: 'key',
        mapping: mapped.get(name),
        choices,
        parent: this,
        ...facts,
      });
    };
    const declared = shape.kind === 'object' ? shape.fields : new Map<string, Field>();
    const listed = Array.from(declared, ([name, field]) =>
      key(name, { type: field.type, isRequired: needsValue(field) }),
    );
    const others = [...mapped.keys()].filter((name) => !declared.has(name));
    if (freeKeyType)
      return [...listed, ...others.map((name) => key(name, { type: freeKeyType, isAdded: true }))];
    return [...others.map((name) => key(name, { type: UNKNOWN, isMissing: true })), ...listed];
  }
}

const counts = new WeakMap<ResolvedType, number>();

/** How many values an empty mapping of the type leaves to fill: at least one. */
function requiredIn(type: Type): number {
  const shape = shapeOf(type, undefined);
  const known = counts.get(shape);
  if (known !== undefined) return known;
  // A type that holds itself counts as one there.
  counts.set(shape, 1);
  const isOpen = (field: Field): boolean => needsValue(field) && fixedText(field) === undefined;
  const fields = shape.kind === 'object' ? [...shape.fields.values()].filter(isOpen) : [];
  const inside = shape.kind === 'list' ? [shape.items] : fields.map((field) => field.type);
  const count = Math.max(
    1,
    inside.reduce((sum, inner) => sum + requiredIn(inner), 0),
  );
  counts.set(shape, count);
  return count;
}

/** True where nothing above makes the key unnecessary: an optional parent that is left out, or a copied one. */
function isExpected(node: TargetNode): boolean {
  if (!node.parent) return true;
  if (!node.isRequired && !node.isAdded && typeof node.mapping !== 'object') return false;
  return node.parent.expression === undefined && isExpected(node.parent);
}

/** The required values at and under the node that nothing fills yet. */
export function unmappedCount(node: TargetNode): number {
  if (node.expression !== undefined || !isExpected(node)) return 0;
  if (node.awaitedValue !== undefined && node.parent?.parts.length !== 1) return 0;
  if (typeof node.mapping !== 'object' && !node.choices.has(node.id)) return requiredIn(node.type);
  return node.parts.reduce((sum, part) => sum + unmappedCount(part), 0);
}
