import {
  descendantsOf,
  literalText,
  type Node,
  type Replacement,
  type Site,
  textLiteral,
  typeNamesIn,
  ungroup,
} from '../../../engine/expression/index.ts';
import { analyse, type Analysis } from '../../../engine/flow/index.ts';
import { pointerTo, type Schema, setAt } from '../../../engine/json/index.ts';
import type { Project } from '../../../engine/project/index.ts';
import { mapReferences, namesNeededBy } from '../../../engine/schema/index.ts';
import { rewriteSites, withRenamedEntry } from './rewrite.ts';

const SWITCH_CASE = /\/cases\/\d+\/is$/;

/** True for `x.variant()` where one of the variants goes by the name of this type. */
function tellsVariant({ facts }: Site, written: Node, name: string): boolean {
  const variants = facts.get(ungroup(written))?.oneOf?.variants ?? [];
  return variants.some((one) => one.kind === 'named' && one.name === name && one.title === undefined);
}

/** What an expression compares with a variant's name: a side of `==` or `!=`, or all of a Switch's case. */
function comparedWithVariant(analysis: Analysis, site: Site, name: string): Node[] {
  const switched = SWITCH_CASE.test(site.at) && analysis.sites.get(site.at.replace(SWITCH_CASE, '/value'));
  if (switched && tellsVariant(switched, switched.node, name)) return [site.node];
  return descendantsOf(site.node).flatMap((node) => {
    if (node.kind !== 'binary' || !['==', '!='].includes(node.operator)) return [];
    if (tellsVariant(site, node.left, name)) return [node.right];
    return tellsVariant(site, node.right, name) ? [node.left] : [];
  });
}

function renameIn(analysis: Analysis, site: Site, from: string, to: string): Replacement[] {
  const casts = descendantsOf(site.node)
    .flatMap(typeNamesIn)
    .filter((argument) => argument.kind === 'name' && argument.name === from);
  const variants = comparedWithVariant(analysis, site, from).filter((node) => literalText(node) === from);
  return [
    ...casts.map(({ range }) => ({ range, text: to })),
    ...variants.map(({ range }) => ({ range, text: textLiteral(to) })),
  ];
}

/** Renames a named type: its references, `.as(Name)`, and the tests of `variant()` for it. See `typeNameFault`. */
export function renameType(project: Project, from: string, to: string): Project {
  if (from === to || !project.$defs?.has(from)) return project;
  const analysis = analyse(project);
  const repoint = (schema: Schema): Schema =>
    namesNeededBy([schema], new Map()).has(from)
      ? mapReferences(schema, (name) => (name === from ? to : name))
      : schema;

  const definitions = [...withRenamedEntry(project.$defs, from, to)];
  let renamed: Project = {
    ...rewriteSites(analysis, (site) => renameIn(analysis, site, from, to)),
    $defs: new Map(definitions.map(([name, schema]) => [name, repoint(schema)])),
  };
  project.flows.forEach(({ variables }, flowIndex) =>
    variables.forEach(({ type }, index) => {
      const at = pointerTo('/flows', flowIndex, 'variables', index, 'type');
      if (type !== undefined) renamed = setAt(renamed, at, repoint(type));
    }),
  );
  return renamed;
}
