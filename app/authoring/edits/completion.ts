// What can be typed at a place in an expression, and what stands there. Both work on unfinished text.
import {
  descendantsOf,
  keyStep,
  type Node,
  type Site,
  sliceRange,
  staticKeyOf,
  tokenize,
} from '../../engine/expression/index.ts';
import { CREATORS, functionsFor, type Parameter, signatureOf } from '../../engine/functions/index.ts';
import { isWord, type Range } from '../../engine/json/index.ts';
import { describeType } from '../../engine/types/index.ts';
import { bindingsToRead, keysOfType } from './keys.ts';

export interface Completion {
  kind: 'name' | 'key' | 'function' | 'value' | 'type';
  label: string;
  /** The part of the text that it replaces. */
  range: Range;
  /** What it puts there, before any arguments. */
  text: string;
  /** For a function that has no parentheses yet, the arguments to start with. */
  args?: string[];
  /** A type, or what a function does in a few words. */
  detail: string;
  help?: string;
}

export interface Explanation {
  range: Range;
  /** Such as `name: String` or `round(digits?): Numerical`. */
  heading: string;
  paragraphs: string[];
}

const touches = ([start, end]: Range, offset: number): boolean => start <= offset && offset <= end;

/** The range of the word that names a key, a function or a variable. */
function wordRangeOf(node: Node): Range | undefined {
  if (node.kind === 'key') return node.keyRange;
  if (node.kind === 'call') return node.nameRange;
  return node.kind === 'name' ? node.range : undefined;
}

function wordAt({ node: root }: Site, offset: number): { node: Node; range: Range } | undefined {
  for (const node of descendantsOf(root)) {
    const range = wordRangeOf(node);
    if (range && touches(range, offset)) return { node, range };
  }
  return undefined;
}

function members(site: Site, node: Node & { target: Node }, range: Range): Completion[] {
  const { target } = node;
  const hasParentheses = node.kind === 'call';
  const creators = CREATORS.filter(({ owner }) => target.kind === 'name' && owner === target.name);
  if (creators.length > 0) {
    const args = hasParentheses ? undefined : [];
    return creators.map(({ name, title, help }) => {
      return { kind: 'function', label: name, range, text: name, args, detail: title, help };
    });
  }
  const type = site.facts.get(target)?.type;
  if (!type || type.kind === 'unknown') return [];
  const withDot: Range = [site.text.lastIndexOf('.', range[0] - 1), range[1]];
  const keys = keysOfType(type).map(([key, keyType]): Completion => ({
    kind: 'key',
    label: key,
    ...(isWord(key) ? { range, text: key } : { range: withDot, text: keyStep(key) }),
    detail: describeType(keyType),
  }));
  const functions = functionsFor(type).map(({ name, title, help, parameters }): Completion => {
    const starters = parameters.filter(({ optional }) => !optional).map(({ starter }) => starter);
    const args = hasParentheses ? undefined : starters;
    return { kind: 'function', label: name, range, text: name, args, detail: title, help };
  });
  return hasParentheses ? functions : [...keys, ...functions];
}

/** The parameter that the argument at the offset is for, unless that argument is more than one word or text. */
function parameterAt(site: Site, offset: number): Parameter | undefined {
  const call = descendantsOf(site.node).findLast(
    (node) => node.kind === 'call' && node.nameRange[1] < offset && offset <= node.range[1],
  );
  if (call?.kind !== 'call' || (offset === call.range[1] && site.text[offset - 1] === ')')) return undefined;
  const position = call.args.filter(({ range }) => range[1] < offset).length;
  const argument = call.args[position];
  if (argument && !['name', 'literal', 'missing'].includes(argument.kind)) return undefined;
  return site.facts.get(call)?.definition?.parameters[position];
}

function values(site: Site, offset: number, range: Range): Completion[] {
  const around = descendantsOf(site.node).findLast(
    (node) => touches(node.range, offset) && site.facts.has(node),
  );
  const scope = (around && site.facts.get(around)?.scope) ?? site.scope;
  return [
    ...bindingsToRead(scope).map(({ name, type }): Completion => {
      return { kind: 'name', label: name, range, text: name, detail: describeType(type) };
    }),
    ...CREATORS.map(({ text, title, help }): Completion => {
      return { kind: 'function', label: text, range, text, detail: title, help };
    }),
    ...['true', 'false', 'null'].map((text): Completion => {
      return { kind: 'value', label: text, range, text, detail: '' };
    }),
  ];
}

/** The likeliest come first. They are not narrowed to what has been typed of the word. */
export function completionsAt(site: Site, offset: number, typeNames: readonly string[] = []): Completion[] {
  const word = wordAt(site, offset);
  if (word && 'target' in word.node) return members(site, word.node, word.range);

  const token = tokenize(site.text).find(({ kind, range }) => kind !== 'symbol' && touches(range, offset));
  const range = token?.range ?? [offset, offset];
  const parameter = parameterAt(site, offset);
  const offer = (kind: Completion['kind'], texts: readonly string[]): Completion[] =>
    texts.map((text) => ({ kind, label: text, range, text, detail: parameter?.name ?? '' }));
  if (parameter?.kind === 'typeName') return offer('type', typeNames);
  const choices = offer('value', parameter?.choices ?? []);
  return token && token.kind !== 'word' ? choices : [...choices, ...values(site, offset, range)];
}

/** A key that is written in brackets, as in `row["odd key"]`. */
function quotedKeyAt(site: Site, offset: number): { node: Node; range: Range } | undefined {
  const node = descendantsOf(site.node).find(
    (inner) =>
      inner.kind === 'index' && staticKeyOf(inner) !== undefined && touches(inner.index.range, offset),
  );
  return node?.kind === 'index' ? { node, range: node.index.range } : undefined;
}

/** The type of the name, key or function at the offset, with its help. */
export function explanationAt(site: Site, offset: number): Explanation | undefined {
  const word = wordAt(site, offset) ?? quotedKeyAt(site, offset);
  const fact = word && site.facts.get(word.node);
  if (!word || !fact || fact.type.kind === 'unknown') return undefined;
  const { definition, type } = fact;
  const name = definition ? signatureOf(definition) : sliceRange(site.text, word.range);
  const creator = CREATORS.find(({ text }) => text === sliceRange(site.text, word.node.range));
  const paragraphs = definition
    ? [
        definition.help,
        definition.caution,
        `${definition.example.expression} gives ${definition.example.result}`,
      ]
    : [creator?.help ?? type.description];
  return {
    range: word.range,
    heading: `${name}: ${describeType(type)}`,
    paragraphs: paragraphs.filter((paragraph) => paragraph !== undefined),
  };
}
