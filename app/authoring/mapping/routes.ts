// How to write the expression that reads a source, from a place where some names are in scope.
import { keyStep, textLiteral, withCall, withOperator } from '../../engine/expression/index.ts';
import { freeName } from '../../engine/json/index.ts';
import { singular } from '../../engine/suggest/index.ts';
import { resolve } from '../../engine/types/index.ts';
import type { NamedProvenances, Provenance } from './reads.ts';
import type { SourceNode } from './sources.ts';
import { ancestry } from './tree.ts';

/** A list on the way to a source that no loop in scope runs over. */
export interface Hop {
  list: SourceNode;
  /** Reads the list, from the item of the hop before. */
  text: string;
  mayBeNull: boolean;
  /** A free name for its items. */
  name: string;
}

export interface Route {
  hops: Hop[];
  /** Reads the source, from the item of the last hop if there is one. */
  text: string;
  mayBeNull: boolean;
}

/** The sources that the names stand for, each with the innermost expression that gives it. */
export function boundSources(names: NamedProvenances): Map<SourceNode, string> {
  const texts = new Map<SourceNode, string>();
  const add = (text: string, { node, twin, keys, isComputed }: Provenance): void => {
    if (isComputed) return;
    if (twin) texts.set(twin, text);
    if (node) texts.set(node, text);
    for (const [key, origin] of keys ?? []) add(text + keyStep(key), origin);
  };
  for (const [name, origin] of names) add(name, origin);
  return texts;
}

/** The names as they would be if none stood for the source. */
export function withoutSource(names: NamedProvenances, source: SourceNode): NamedProvenances {
  const strip = (origin: Provenance): Provenance =>
    origin.node === source || origin.twin === source
      ? {}
      : { ...origin, keys: origin.keys && withoutSource(origin.keys, source) };
  return new Map(Array.from(names, ([name, origin]) => [name, strip(origin)]));
}

/** `line` for `lines`; `item` where the list's name is no plural. */
export function itemName(listName: string, isTaken: (name: string) => boolean): string {
  const one = singular(listName);
  return freeName(one === listName ? 'item' : one, isTaken);
}

function asList(list: SourceNode, text: string): string {
  const { kind } = resolve(list.type);
  if (kind === 'dictionary') return withCall(text, 'entries');
  return kind === 'json' ? withCall(text, 'toJsonList') : text;
}

export function routeTo(source: SourceNode, names: NamedProvenances): Route {
  const bound = boundSources(names);
  const path = ancestry(source);
  const start = Math.max(
    0,
    path.findLastIndex((node) => bound.has(node)),
  );
  const [from = source, ...rest] = path.slice(start);
  const hops: Hop[] = [];
  const isTaken = (name: string): boolean => names.has(name) || hops.some((hop) => hop.name === name);
  let [text, mayBeNull] = [bound.get(from) ?? from.name, from.mayBeNull];
  for (const node of rest) {
    if (node.kind === 'item' && node.parent) {
      const name = itemName(node.parent.name, isTaken);
      hops.push({ list: node.parent, text: asList(node.parent, text), mayBeNull, name });
      [text, mayBeNull] = [name, false];
    } else if (node.variants.length > 0) {
      const tests = node.variants.map((name) => `${withCall(text, 'variant')} == ${textLiteral(name)}`);
      text = `(${tests.join(' || ')} ? ${text}${keyStep(node.name)} : null)`;
    } else {
      text += keyStep(node.name);
    }
    mayBeNull ||= node.mayBeNull;
  }
  return { hops, text, mayBeNull };
}

/** The hop's list, read as an empty one where it is null. */
export const listText = ({ text, mayBeNull }: Hop): string =>
  mayBeNull ? withOperator(text, '??', '[]') : text;

/** One list of all the items of the last hop. */
export function allItems([first, ...rest]: readonly Hop[]): string {
  if (!first) return '[]';
  let [text, name] = [listText(first), first.name];
  for (const hop of rest) [text, name] = [withCall(text, 'flatMap', `${name} => ${listText(hop)}`), hop.name];
  return text;
}

/** One list of what `body` gives for each of those items. */
export function allValues(route: Route, body = route.text): string {
  const name = route.hops.at(-1)?.name;
  return body === name ? allItems(route.hops) : withCall(allItems(route.hops), 'map', `${name} => ${body}`);
}
