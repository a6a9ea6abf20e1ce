import {
  descendantsOf,
  itemGiverIn,
  keyLiteral,
  keyNamesIn,
  keyStep,
  literalText,
  type Node,
  type Replacement,
  type Site,
  staticKeyOf,
  textLiteral,
} from '../../../engine/expression/index.ts';
import { analyse, type Analysis } from '../../../engine/flow/index.ts';
import { getAt, isWord, pointerTo, setAt } from '../../../engine/json/index.ts';
import {
  type FieldsMapping,
  ownerVariable,
  type Project,
  typeAtPlace,
  typeOfOwner,
  type TypePlace,
} from '../../../engine/project/index.ts';
import { childAt, fieldAt, keyOfStep, resolve, type Type } from '../../../engine/types/index.ts';
import { renameInCallResults } from './call-results.ts';
import { holdsKey, type KeyChange } from './key-change.ts';
import { spellOutCopy } from './key-copies.ts';
import { renameKeyInData } from './key-data.ts';
import { rewriteSites, withRenamedEntry } from './rewrite.ts';

/** Why the object at a place cannot have one more key of this name; undefined where it can. */
export function keyNameFault(project: Project, object: TypePlace, key: string): string | undefined {
  if (key === '') return 'A name is needed.';
  const type = typeAtPlace(project, object);
  return type && childAt(type, { key }) ? `There is already a key named ${key}.` : undefined;
}

/** `object.key`, `object["key"]` and `object.has("key")`. */
function renameReads({ node: root, facts }: Site, change: KeyChange): Replacement[] {
  const { from, to } = change;
  return descendantsOf(root).flatMap((node): Replacement[] => {
    if (!('target' in node) || !holdsKey(facts.get(node.target)?.type, change)) return [];
    if (node.kind === 'call') {
      const asked = keyNamesIn(node).filter((name) => literalText(name) === from);
      return asked.map(({ range }) => ({ range, text: textLiteral(to) }));
    }
    if (staticKeyOf(node) !== from) return [];
    if (node.kind === 'key' && isWord(to)) return [{ range: node.keyRange, text: to }];
    return [{ range: [node.target.range[1], node.range[1]], text: keyStep(to) }];
  });
}

/** Of a One of, the first variant that has every key of an object literal. Any other type is itself. */
function variantFor(node: Node, type: Type): Type {
  const choice = resolve(type);
  if (choice.kind !== 'oneOf' || node.kind !== 'object') return type;
  return (
    choice.variants.find((variant) => node.entries.every(({ key }) => childAt(variant, { key }))) ?? type
  );
}

/** The keys of object literals whose value goes to a place of the given type. */
function renameLiterals(node: Node, place: Type | undefined, change: KeyChange): Replacement[] {
  if (!place) return [];
  const type = variantFor(node, place);
  const within = (parts: Node[], partType: Type | undefined): Replacement[] =>
    parts.flatMap((part) => renameLiterals(part, partType, change));
  switch (node.kind) {
    case 'object':
      return node.entries.flatMap(({ key, keyRange, value }) => [
        ...(key === change.from && holdsKey(type, change)
          ? [{ range: keyRange, text: keyLiteral(change.to) }]
          : []),
        ...within([value], childAt(type, { key }) ?? childAt(type, 'values')),
      ]);
    case 'list':
      return within(node.items, childAt(type, 'items'));
    case 'call': {
      const giver = itemGiverIn(node);
      return giver ? within([giver], childAt(type, 'items')) : [];
    }
    case 'lambda':
      return within([node.body], type);
    case 'group':
      return within([node.inner], type);
    case 'conditional':
      return within([node.whenTrue, node.whenFalse], type);
    case 'binary':
      return node.operator === '??' ? within([node.left, node.right], type) : [];
    default:
      return [];
  }
}

const literalsIn = (site: Site, change: KeyChange): Replacement[] =>
  renameLiterals(site.node, site.destination?.type, change);

function renameInMappings(analysis: Analysis, rewritten: Project, change: KeyChange): Project {
  let project = rewritten;
  // Inner mappings go first, since renaming a key changes the pointers under it.
  const sites = [...analysis.mappings.values()].sort((left, right) => right.at.length - left.at.length);
  for (const { at, scope, destination } of sites) {
    if (!destination) continue;
    const written = analysis.mappings.get(pointerTo(at, 'fields', change.from))?.destination?.field;
    if (written === change.field) {
      const { fields } = getAt(project, at) as FieldsMapping;
      project = setAt(project, `${at}/fields`, withRenamedEntry(fields, change.from, change.to));
    }
    const site = analysis.sites.get(at);
    if (!site || literalsIn(site, change).length > 0) continue;
    const text = getAt(project, at) as string;
    const isNameTaken = (name: string): boolean => scope.bindings.has(name);
    const copy = { text, source: site.type, target: destination.type, isNameTaken };
    project = setAt(project, at, spellOutCopy(copy, change) ?? text);
  }
  return project;
}

/** Copies of a variable share their parsed type. This gives one of them a type of its own. */
function withOwnType(project: Project, owner: string): Project {
  const variable = ownerVariable(project, owner);
  if (!variable) return project;
  if (variable.type instanceof Map) return setAt(project, `${owner}/type`, new Map(variable.type));
  return setAt(project, `${owner}/samples`, variable.samples?.slice());
}

/** Renames the key at a place: in its type, in samples, defaults and saved tests, and wherever actions use it. */
export function renameKey(original: Project, place: TypePlace, to: string): Project {
  const project = withOwnType(original, place.owner);
  const root = typeOfOwner(project, place.owner);
  const field = root && fieldAt(root, place.path);
  const from = keyOfStep(place.path.at(-1));
  const parent = typeAtPlace(project, { ...place, path: place.path.slice(0, -1) });
  const object = parent && resolve(parent);
  if (!field || from === undefined || from === to || (object?.kind === 'object' && object.isResponse))
    return original;

  const change = { field, from, to };
  const analysis = analyse(project);
  const rewritten = rewriteSites(analysis, (site) => [
    ...renameReads(site, change),
    ...literalsIn(site, change),
  ]);
  const renamed = renameKeyInData(renameInMappings(analysis, rewritten, change), change);
  return renameInCallResults(analysis, renamed, change);
}
