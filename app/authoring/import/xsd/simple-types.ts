// Reads a simple type's derivation: restrictions, lists and unions.
import { BUILT_INS, type SimpleModel, TEXT, TOKEN } from './built-ins.ts';
import {
  childOf,
  collapsed,
  isGlobal,
  qualifiedName,
  refuse,
  settingOf,
  XSD_NAMESPACE,
  type XsdNode,
} from './document.ts';
import { translatePattern } from './patterns.ts';
import type { SchemaSet } from './schema-set.ts';

const BOUNDS = ['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive'];
const COUNTS = ['minLength', 'maxLength', 'totalDigits', 'fractionDigits'];

function normalized(value: string, whitespace: string): string {
  if (whitespace === 'collapse') return collapsed(value);
  return whitespace === 'replace' ? value.replace(/[\t\n\r]/g, ' ') : value;
}

/** The type with only one value, as `fixed` asks. */
export const fixedTo = (model: SimpleModel, value: string): SimpleModel => ({
  ...model,
  enumeration: [normalized(value, model.whitespace)],
  definition: undefined,
});

/** The base with the facets of one restriction. Patterns of one step are alternatives; those of several all hold. */
export function restricted(base: SimpleModel, restriction: XsdNode): SimpleModel {
  const valuesOf = (facet: string): string[] =>
    restriction.children
      .filter(({ tag }) => tag === facet)
      .map(({ attributes }) => attributes.get('value') ?? '');
  const given = (facets: string[]): [string, string][] =>
    facets.flatMap((facet) => valuesOf(facet).map((value): [string, string] => [facet, value.trim()]));
  const lengths = valuesOf('length').flatMap((value) => [
    ['minLength', value],
    ['maxLength', value],
  ]);
  const counts = [...given(COUNTS), ...lengths].map(([facet, value]) => [
    facet,
    /^\s*\+?\d+\s*$/.test(value ?? '')
      ? Number(value)
      : refuse(restriction, `${facet} must be a whole number.`),
  ]);
  const whitespace = valuesOf('whiteSpace')[0]?.trim() ?? base.whitespace;
  const enumeration = valuesOf('enumeration').map((value) => normalized(value, base.whitespace));

  const losses = [...base.losses];
  const patterns = [...base.patterns];
  const sources = valuesOf('pattern');
  try {
    if (sources.length > 0) patterns.push(sources.map(translatePattern).join('|'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    losses.push(`The pattern ${sources.join('|')} is left out. ${error.message}`);
  }
  for (const facet of ['assertion', 'explicitTimezone'])
    if (childOf(restriction, facet))
      losses.push(`<${facet}> cannot be enforced, so values are not tested for it.`);
  return {
    ...base,
    whitespace,
    patterns,
    losses,
    enumeration: enumeration.length > 0 ? enumeration : base.enumeration,
    counts: { ...base.counts, ...Object.fromEntries(counts) },
    bounds: { ...base.bounds, ...Object.fromEntries(given(BOUNDS)) },
    definition: undefined,
  };
}

/** Works each definition out once, and refuses one that is derived from itself. */
export class Memo<Result> {
  private readonly results = new Map<XsdNode, Result | undefined>();

  of(node: XsdNode, work: () => Result): Result {
    if (!this.results.has(node)) this.results.set(node, undefined).set(node, work());
    return (
      this.results.get(node) ??
      refuse(node, `${settingOf(node, 'name') ?? 'This type'} is defined by itself.`)
    );
  }
}

export class SimpleTypes {
  private readonly models = new Memo<SimpleModel>();

  constructor(private readonly set: SchemaSet) {}

  /** The built-in type of a name that is written at a node. */
  builtIn(node: XsdNode, written: string): SimpleModel | undefined {
    const { namespace, local } = qualifiedName(node, written);
    return namespace === XSD_NAMESPACE ? BUILT_INS.get(local) : undefined;
  }

  private named(node: XsdNode, written: string): SimpleModel {
    const type = this.builtIn(node, written) ?? this.set.need('type', node, written);
    if (typeof type === 'string') return { ...TEXT, losses: [`${type} String stands in its place.`] };
    if ('family' in type) return type;
    return type.tag === 'simpleType' ? this.of(type) : refuse(node, `${written} is not a simple type.`);
  }

  /** The type that a node names in an attribute, or else holds. */
  usedBy(node: XsdNode, attribute: string): SimpleModel {
    const [written, inner] = [settingOf(node, attribute), childOf(node, 'simpleType')];
    if (written !== undefined) return this.named(node, written);
    return inner ? this.of(inner) : TEXT;
  }

  of(node: XsdNode): SimpleModel {
    return this.models.of(node, () => ({
      ...this.derived(node),
      definition: isGlobal(node) ? node : undefined,
    }));
  }

  private derived(node: XsdNode): SimpleModel {
    const step =
      childOf(node, 'restriction', 'list', 'union') ??
      refuse(node, 'A simple type needs a restriction, a list or a union.');
    if (step.tag === 'restriction') return restricted(this.usedBy(step, 'base'), step);
    if (step.tag === 'list') return { ...TOKEN, family: 'list', members: [this.usedBy(step, 'itemType')] };
    const members = [
      ...(settingOf(step, 'memberTypes')?.match(/\S+/g) ?? []).map((written) => this.named(step, written)),
      ...step.children.filter(({ tag }) => tag === 'simpleType').map((inner) => this.of(inner)),
    ];
    const isCollapsed = members.every(({ whitespace }) => whitespace === 'collapse');
    return { ...(isCollapsed ? TOKEN : TEXT), family: 'union', members };
  }
}
