// Reads what a complex type holds, with all that it inherits, and which types and elements may stand in for others.
import { raise } from '../../../engine/json/index.ts';
import { type SimpleModel, TEXT } from './built-ins.ts';
import {
  childOf,
  declaredName,
  idOf,
  isSet,
  qualifiedName,
  refuse,
  settingOf,
  XSD_NAMESPACE,
  type XsdNode,
} from './document.ts';
import { EMPTY, groupOf, type Particle, sizeOf } from './particles.ts';
import type { SchemaSet } from './schema-set.ts';
import { Memo, restricted, type SimpleTypes } from './simple-types.ts';

export interface Attributes {
  /** Each `attribute` that declares or refers to one, by its name. */
  uses: ReadonlyMap<string, XsdNode>;
  /** The `anyAttribute`s. */
  wildcards: readonly XsdNode[];
  losses: readonly string[];
}

export interface ComplexModel extends Attributes {
  content: Particle;
  /** The type of its text, where it has simple content. */
  text?: SimpleModel;
  isMixed: boolean;
}

/** Groups that each hold another twice stand for more elements than any memory holds. */
const MOST_PARTICLES = 20_000;

const ANY_CONTENT: Particle = { kind: 'any', min: 0, max: Infinity };
const NO_BASE: ComplexModel = { uses: new Map(), wildcards: [], losses: [], content: EMPTY, isMixed: false };

const derivationOf = (type: XsdNode): XsdNode | undefined =>
  childOf(childOf(type, 'simpleContent', 'complexContent'), 'extension', 'restriction');

/** True where an element or a type forbids others to stand in for it in this way. */
function blocks(node: XsdNode, way: string): boolean {
  const blocked = settingOf(node, 'block') ?? settingOf(node.document.root, 'blockDefault') ?? '';
  return blocked === '#all' || blocked.includes(way);
}

function occurrencesOf(node: XsdNode): { min: number; max: number } {
  const count = (name: string): number => {
    const written = settingOf(node, name) ?? '1';
    if (written === 'unbounded' && name === 'maxOccurs') return Infinity;
    return /^\+?\d+$/.test(written) ? Number(written) : refuse(node, `${name} must be a whole number.`);
  };
  return { min: count('minOccurs'), max: count('maxOccurs') };
}

function groupBy(pairs: (readonly [XsdNode | undefined, XsdNode])[]): Map<XsdNode | undefined, XsdNode[]> {
  const groups = new Map<XsdNode | undefined, XsdNode[]>();
  for (const [head, member] of pairs) if (!groups.get(head)?.push(member)) groups.set(head, [member]);
  return groups;
}

export class ComplexTypes {
  private readonly models = new Memo<ComplexModel>();
  private readonly groups = new Memo<{ content: Particle; losses: string[] }>();
  private readonly attributeGroups = new Memo<Attributes>();
  private readonly substitutes: Map<XsdNode | undefined, XsdNode[]>;
  private readonly derived: Map<XsdNode | undefined, XsdNode[]>;

  constructor(
    private readonly set: SchemaSet,
    private readonly simple: SimpleTypes,
  ) {
    this.substitutes = groupBy(
      set.all('element').flatMap((element) => this.headsOf(element).map((head) => [head, element] as const)),
    );
    this.derived = groupBy(
      set.all('complexType').flatMap((type) => {
        const step = derivationOf(type);
        const base = step && settingOf(step, 'base');
        return step && base ? [[set.lookUp('type', step, base), type] as const] : [];
      }),
    );
  }

  /** The elements that this one may stand in for. */
  headsOf(element: XsdNode): XsdNode[] {
    const names = settingOf(element, 'substitutionGroup')?.match(/\S+/g) ?? [];
    return names.flatMap((name) => this.set.lookUp('element', element, name) ?? []);
  }

  /** The types that `xsi:type` may name at an element of this type, besides the type itself. */
  subtypesAt(element: XsdNode, type: XsdNode): XsdNode[] {
    const isAllowed = (subtype: XsdNode): boolean =>
      ![element, type].some((node) => blocks(node, derivationOf(subtype)?.tag ?? ''));
    const family = new Set([type]);
    for (const member of family)
      this.derived
        .get(member)
        ?.filter(isAllowed)
        .forEach((subtype) => family.add(subtype));
    return [...family].filter((member) => member !== type && !isSet(member, 'abstract'));
  }

  of(type: XsdNode): ComplexModel {
    return this.models.of(type, () => {
      const step = derivationOf(type);
      const holder = step ?? type;
      const base = step ? this.baseOf(step) : NO_BASE;
      const extended = step?.tag === 'extension' ? base : NO_BASE;
      const own = this.attributesIn(holder);
      const losses = [...base.losses, ...own.losses];
      const particle = childOf(holder, 'sequence', 'choice', 'all', 'group');
      const content = groupOf('sequence', [
        extended.content,
        particle ? this.particleOf(particle, losses) : EMPTY,
      ]);
      for (const tag of ['assert', 'openContent'])
        if (childOf(holder, tag)) losses.push(`<${tag}> cannot be kept, so values are not tested for it.`);
      const uses = [...new Map([...base.uses, ...own.uses])].filter(
        ([, use]) => settingOf(use, 'use') !== 'prohibited',
      );
      const mixing = [step?.parent, type].find((node) => node?.attributes.has('mixed'));
      return {
        uses: new Map(uses),
        wildcards: [...extended.wildcards, ...own.wildcards],
        losses,
        content,
        text: step?.parent?.tag === 'simpleContent' ? this.textOf(step, base) : extended.text,
        isMixed: (mixing !== undefined && isSet(mixing, 'mixed')) || extended.isMixed,
      };
    });
  }

  private baseOf(step: XsdNode): ComplexModel {
    const written = settingOf(step, 'base') ?? refuse(step, `This <${step.tag}> has no base.`);
    const builtIn = this.simple.builtIn(step, written);
    if (builtIn) return { ...NO_BASE, text: builtIn };
    const open = { ...NO_BASE, content: ANY_CONTENT, wildcards: [step] };
    if (idOf(qualifiedName(step, written)) === `{${XSD_NAMESPACE}}anyType`) return { ...open, isMixed: true };
    const base = this.set.need('type', step, written);
    if (typeof base !== 'string')
      return base.tag === 'simpleType' ? { ...NO_BASE, text: this.simple.of(base) } : this.of(base);
    const content = step.parent?.tag === 'simpleContent' ? EMPTY : ANY_CONTENT;
    return { ...open, content, losses: [`${base} What it would add is kept without a type.`] };
  }

  private textOf(step: XsdNode, { text = TEXT }: ComplexModel): SimpleModel {
    const inner = childOf(step, 'simpleType');
    const hasFacets = step.children.some(({ attributes }) => attributes.has('value'));
    const start = inner ? this.simple.of(inner) : text;
    return hasFacets ? restricted(start, step) : start;
  }

  private attributesIn(holder: XsdNode): Attributes {
    const parts = holder.children.flatMap((node): Attributes | [] => {
      if (node.tag === 'attribute') return { ...NO_BASE, uses: new Map([[idOf(declaredName(node)), node]]) };
      if (node.tag === 'anyAttribute') return { ...NO_BASE, wildcards: [node] };
      if (node.tag !== 'attributeGroup') return [];
      const group = this.set.need('attributeGroup', node, settingOf(node, 'ref') ?? '');
      if (typeof group !== 'string') return this.attributeGroups.of(group, () => this.attributesIn(group));
      return { ...NO_BASE, wildcards: [node], losses: [`${group} Its attributes are kept without a type.`] };
    });
    return {
      uses: new Map(parts.flatMap(({ uses }) => [...uses])),
      wildcards: [...new Set(parts.flatMap(({ wildcards }) => wildcards))],
      losses: [...new Set(parts.flatMap(({ losses }) => losses))],
    };
  }

  private particleOf(node: XsdNode, losses: string[]): Particle {
    const occurrences = occurrencesOf(node);
    if (node.tag === 'any') return groupOf('sequence', [{ kind: 'any', node, min: 1, max: 1 }], occurrences);
    if (node.tag === 'element') {
      const elements = this.elementsAt(node).map((element): Particle => ({
        kind: 'element',
        node: element,
        use: node,
        min: 1,
        max: 1,
      }));
      return groupOf('choice', elements, occurrences);
    }
    const members =
      node.tag === 'group'
        ? [this.namedGroup(node, losses)]
        : node.children.map((child) => this.particleOf(child, losses));
    const group = groupOf(node.tag === 'choice' ? 'choice' : 'sequence', members, occurrences);
    if (sizeOf(group) > MOST_PARTICLES)
      raise(
        'limit',
        `${node.document.file.path}: The group at line ${node.line} has more than 20,000 elements, which is the limit.`,
      );
    return group;
  }

  private namedGroup(reference: XsdNode, losses: string[]): Particle {
    const group = this.set.need('group', reference, settingOf(reference, 'ref') ?? '');
    const known =
      typeof group === 'string'
        ? { content: ANY_CONTENT, losses: [`${group} Its elements are kept without a type.`] }
        : this.groups.of(group, () => {
            const own: string[] = [];
            const [particle] = group.children;
            return { content: particle ? this.particleOf(particle, own) : EMPTY, losses: [...new Set(own)] };
          });
    losses.push(...known.losses);
    return known.content;
  }

  /** The declarations of the elements that may stand at a place. A reference whose file is missing stands for itself. */
  private elementsAt(node: XsdNode): XsdNode[] {
    const written = settingOf(node, 'ref');
    const head = written === undefined ? node : (this.set.lookUp('element', node, written) ?? node);
    const members = new Set([head]);
    if (!blocks(head, 'substitution'))
      for (const member of members)
        this.substitutes.get(member)?.forEach((substitute) => members.add(substitute));
    const concrete = [...members].filter((member) => !isSet(member, 'abstract'));
    return concrete.length > 0 ? concrete : [head];
  }
}
