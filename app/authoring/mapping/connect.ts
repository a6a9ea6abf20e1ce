// What drawing a line from a source to a target can mean.
import { parseExpression, sliceRange } from '../../engine/expression/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { isAssignableOrNull, isSimple } from '../../engine/types/index.ts';
import { combinations, weightedSums } from './combinations.ts';
import { formatsLike } from './date-formats.ts';
import { type Match, matchForDrop } from './matches.ts';
import { choice, type Connection, type Drop, isKind } from './drop.ts';
import { asText, listChoices } from './list-values.ts';
import { flattenTo, freeItemName, ONE_ITEM, withList } from './loops.ts';
import { type MapperModel, targetSamples } from './model.ts';
import { namesInside, readsOf } from './reads.ts';
import { allItems, allValues, boundSources, itemName, routeTo, withoutSource } from './routes.ts';
import { emptyMapping, makeRoom, mappingAt, put, withFields } from './scaffold.ts';
import type { SourceNode } from './sources.ts';
import { fieldsIn, isBlank, loopIn, type TargetNode } from './targets.ts';
import { ancestry } from './tree.ts';

export interface ConnectOffer {
  choices: Connection[];
  /** What the user must decide. Where absent there is at most one choice, which can be taken at once. */
  question?: string;
  /** The keys inside the two should be paired next. */
  pairsKeys?: boolean;
  /** The source is in a second list, and this comes before the choices. The line is drawn anew once it is made. */
  match?: Match;
}

/** Takes the value at once where the target is empty, and asks otherwise. */
function fill(drop: Drop, text: string, others: Connection[] = []): ConnectOffer {
  const { target, source } = drop;
  if (target.expression === text) return { choices: [] };
  if (!target.isMapped || target.coveredBy) return { choices: [choice(drop, `Map ${target.name}`, text)] };
  const replace = choice(drop, `Replace with ${source.name}`, text);
  const readsLostKey = drop.model.problems.get(target.id)?.some(({ code }) => code === 'unknown-key');
  const choices = readsLostKey ? [replace, ...others] : [...others, replace];
  return { question: `${target.name} already has a value`, choices };
}

/** The innermost loop around the target goes on into the lists that the source lies in. */
function flattened({ model, source, target, room, route }: Drop): Connection[] {
  const list = ancestry(target).findLast((node) => node !== target && node.item);
  const loop = list && loopIn(mappingAt(room.project, list));
  if (!list || !loop || isBlank(loop.in)) return [];
  const outside = makeRoom(model, list, { project: room.project }).names;
  const [first, last] = [route.hops[0], route.hops.at(-1)];
  const isInsideItem =
    first &&
    readsOf(first.text, room.names).some(
      ({ source: read }) => !boundSources(outside).has(read) && boundSources(room.names).has(read),
    );
  if (!isInsideItem) return [];
  const deeper = flattenTo(source, loop, outside);
  const { text } = routeTo(source, namesInside(deeper, outside));
  const project = put(put(room.project, list, deeper), target, text);
  return [{ title: `Make one item of ${list.name} for each ${last?.name}`, project }];
}

function manyToOne(drop: Drop, values: SourceNode): ConnectOffer {
  const { target, room, source } = drop;
  const choices = listChoices(values, room.names, target.type).map(({ title, text }) =>
    choice(drop, title, text),
  );
  choices.unshift(...weightedSums(drop, values));
  const many = values === source ? `${source.name} is inside a list` : `${source.name} is a list`;
  const takes = target.shape.kind === 'dictionary' ? 'values by a key' : 'one value';
  const question = `${many}, and ${target.name} takes ${takes}${target.isMapped ? ', in place of the one it has' : ''}`;
  return { question, choices: values === source ? [...choices, ...flattened(drop)] : choices };
}

/** The keys of a list's items that could each fill a list of values; those like the target's sample come first. */
function keyChoices(drop: Drop, items: SourceNode, wanted: TargetNode): Connection[] {
  const names = withoutSource(drop.room.names, items);
  const examples = new Set(targetSamples(drop.model, wanted));
  const rank = (key: SourceNode): number =>
    Number(isAssignableOrNull(key.type, wanted.type)) +
    Number(key.samples.some((value) => examples.has(value)));
  return [...items.keys.values()]
    .filter(({ type }) => isSimple(type))
    .toSorted((left, right) => rank(right) - rank(left))
    .map((key) => choice(drop, `Every ${key.name}`, allValues(routeTo(key, names))));
}

function ontoList(drop: Drop, item: TargetNode): ConnectOffer {
  const { source, target, room, route } = drop;
  const before = mappingAt(room.project, target);
  const loop = loopIn(before);
  const values = source.item && !(route.hops.length > 0 && isKind(item.type, 'list')) ? source.item : source;
  // A list as a whole is within reach even inside a loop over it.
  const valuesRoute = routeTo(values, values === source ? room.names : withoutSource(room.names, values));
  const { hops } = valuesRoute;
  const [first, last] = [hops[0], hops.at(-1)];
  if (item.shape.kind === 'object' && first && last && values.keys.size > 0) {
    const title = `Repeat for each of ${last.list.name}`;
    if (loop && !isBlank(loop.in)) {
      const isSame = drop.model.lines.some((line) => line.target === target && line.source === last.list);
      if (isSame) return { choices: [], pairsKeys: true };
      const choices = [choice(drop, `${title} instead`, withList(loop, allItems(hops)))];
      return { question: `${target.name} already repeats for another list`, choices, pairsKeys: true };
    }
    const outermost = {
      each: freeItemName(first.name, loop, room.names),
      in: first.text,
      to: loop?.to ?? emptyMapping(item),
    };
    const choices = [choice(drop, title, flattenTo(values, outermost, room.names))];
    const question = target.expression === undefined ? undefined : `${target.name} already has a value`;
    return { question, choices, pairsKeys: true };
  }
  if (item.shape.kind === 'object' && source.keys.size > 0 && target.expression === undefined) {
    const each = itemName(target.name, (name) => room.names.has(name));
    const choices = loop
      ? []
      : [choice(drop, 'Build one item', { each, in: ONE_ITEM, to: emptyMapping(item) })];
    return { choices, pairsKeys: true };
  }
  const byKey = last && isSimple(item.type) ? keyChoices(drop, values, item) : [];
  if (byKey.length > 0)
    return {
      question: `${target.name} takes one value from each item, and these have several keys`,
      choices: byKey,
    };
  if (last && values !== source && hops.length === 1) return fill(drop, last.text);
  if (last) return fill(drop, allValues(valuesRoute));
  if (isKind(source.type, 'json')) return fill(drop, route.text);
  const written = typeof before === 'string' ? before : '';
  const literal = parseExpression(written).node;
  const items = literal.kind === 'list' ? literal.items.map(({ range }) => sliceRange(written, range)) : [];
  const longer = `[${[...items, route.text].join(', ')}]`;
  return fill(
    drop,
    `[${route.text}]`,
    items.length > 0 ? [choice(drop, `Add ${source.name} as an item`, longer)] : [],
  );
}

/** True for Json that is built key by key, and for a Dictionary that the source could be an entry of. */
function becomesKey({ source, target }: Drop): boolean {
  if (!target.freeKeyType || target.isMissing || target.expression !== undefined) return false;
  if (target.parts.some(({ name }) => name === source.name)) return false;
  if (target.shape.kind === 'dictionary')
    return !isAssignableOrNull(source.type, target.type) && source.keys.size === 0;
  return (
    target.shape.kind === 'json' && (target.parts.length > 0 || (!target.parent && isSimple(source.type)))
  );
}

function asNewKey(drop: Drop, text: string): ConnectOffer {
  const { source, target, room } = drop;
  const before = mappingAt(room.project, target);
  const added = choice(
    drop,
    `Add the key ${source.name}`,
    withFields(before, new Map(fieldsIn(before)).set(source.name, text)),
  );
  if (target.shape.kind === 'dictionary' || target.parts.length > 0) return { choices: [added] };
  const whole = choice(drop, `Use ${source.name} as the whole value`, text);
  return { question: `${target.name} can be one value, or hold keys`, choices: [added, whole] };
}

/** A date that goes into a text is offered first in the form that the target's sample has. */
function asDate(drop: Drop): ConnectOffer | undefined {
  const { model, source, target, route } = drop;
  const formats = isKind(target.type, 'string') ? formatsLike(source, targetSamples(model, target)) : [];
  if (formats.length === 0) return undefined;
  const choices = formats.map(({ example, write }) =>
    choice(drop, `Write it like ${example}`, write(route.text)),
  );
  const plain = choice(drop, 'Leave it in its own form', asText(route.text, source.type));
  return {
    question: `The sample of ${target.name} is a date in a form of its own`,
    choices: [...choices, plain],
  };
}

function offerFor(model: MapperModel, source: SourceNode, target: TargetNode): ConnectOffer {
  const { shape, item } = target;
  // A list dropped on a key inside a list gives that list its loop, unless the key can take a list itself.
  const takesItems =
    shape.kind === 'object' || (isSimple(shape) && isKind(source.type, 'list') && target.kind === 'item');
  const room = makeRoom(model, target, { source: (takesItems && source.item) || source });
  const route = routeTo(source, room.names);
  const drop = { model, source, target, room, route };
  if (item && shape.kind === 'list') return ontoList(drop, item);

  const isList =
    isKind(source.type, 'list') &&
    (isSimple(shape) || shape.kind === 'object' || shape.kind === 'dictionary');
  const values = (isList && source.item) || source;
  const valuesRoute = routeTo(values, room.names);
  if (valuesRoute.hops.length > 0) return manyToOne(drop, values);
  if (isList && !takesItems) {
    // Inside the loop over this very list, the list as a whole is still within reach.
    const outer = withoutSource(room.names, values);
    return manyToOne({ ...drop, room: { ...room, names: outer } }, values);
  }
  if (shape.kind === 'object' && values.keys.size > 0 && target.variant === undefined)
    return { choices: [], pairsKeys: true };
  const { expression } = target;
  if (becomesKey(drop)) return asNewKey(drop, valuesRoute.text);
  if (expression !== undefined) return fill(drop, valuesRoute.text, combinations(drop, expression));
  return asDate(drop) ?? fill(drop, valuesRoute.text);
}

export function connect(model: MapperModel, source: SourceNode, target: TargetNode): ConnectOffer {
  const offer = offerFor(model, source, target);
  const match = matchForDrop(model, source, target);
  const isAsked = offer.question !== undefined && offer.choices.length > 0;
  if (!match || !(isAsked || match.isEvident)) return offer;
  return {
    ...offer,
    match,
    question: `${match.list.name} is a second list. Each row can find its own items in it`,
  };
}

/** The source as the target's one expression, where its type allows that. */
export function copyWhole(model: MapperModel, source: SourceNode, target: TargetNode): Project | undefined {
  const { project, names } = makeRoom(model, target, { source });
  const { hops, text } = routeTo(source, names);
  return hops.length === 0 && isAssignableOrNull(source.type, target.type)
    ? put(project, target, text)
    : undefined;
}
