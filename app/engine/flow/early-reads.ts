// The warning for reading a part of a variable inside the Assign that first sets it. That gives the starting value,
// where the user most likely means the new one.
import { type Node, ungroup } from '../expression/ast.ts';
import { parseExpression } from '../expression/parse.ts';
import { keyChainsIn, type Path, targetPathOf } from '../expression/paths.ts';
import { replaceRanges, sliceRange } from '../expression/print.ts';
import type { Scope } from '../expression/scope.ts';
import { freeName } from '../json/names.ts';
import { getAt, isWithin, pointerTo, stepsOf } from '../json/pointer.ts';
import type { Fix } from '../json/problems.ts';
import { expressionsIn, type MappingText, namesDeclaredIn } from '../project/mappings.ts';
import { type Action, isFieldsMapping, type Mapping, mappingToJson } from '../project/model.ts';
import { defaultOf, type Type } from '../types/model.ts';
import { childAt } from '../types/paths.ts';
import { isLoop, mappedBy, walkActions, writtenBy } from './actions/catalog.ts';
import type { Translator } from './translator.ts';
import { writesOf } from './writes.ts';

/** An Assign to a variable or to keys of one. */
interface Assignment {
  /** The pointer of its mapping. */
  at: string;
  mapping: Mapping;
  variable: string;
  keys: string[];
}

interface EarlyRead extends MappingText {
  /** From the variable to what is read. */
  keys: string[];
  node: Node;
  /** The part of `node` that names the Assign's target. */
  target: Node;
  /** It stands in the mapping of the very key that it reads. */
  isOwn: boolean;
}

/** An object that is written out as an expression is taken as the `fields` that it amounts to. */
function asRecipe(mapping: Mapping): Mapping {
  if (typeof mapping !== 'string') return mapping;
  const { node, fault } = parseExpression(mapping);
  const object = ungroup(node);
  if (fault || object.kind !== 'object') return mapping;
  return { fields: new Map(object.entries.map(({ key, value }) => [key, sliceRange(mapping, value.range)])) };
}

function readsIn({ at: root, mapping, variable, keys: targetKeys }: Assignment): EarlyRead[] {
  return expressionsIn(mapping, root).flatMap(({ at, text }) => {
    if (!text.includes(variable)) return [];
    const written = ungroup(parseExpression(text).node);
    const entries = written.kind === 'object' ? written.entries : [];
    return keyChainsIn(written).flatMap(({ name, keys, links }) => {
      const [target, node] = [links[targetKeys.length], links.at(-1)];
      if (name !== variable || !target || !node || targetKeys.some((key, index) => keys[index] !== key))
        return [];
      const readAt = keys
        .slice(targetKeys.length)
        .reduce((outer, key) => pointerTo(outer, 'fields', key), root);
      const entry = entries.findLast(({ keyRange }) => keyRange[0] < node.range[0]);
      const readerAt = entry ? pointerTo(at, 'fields', entry.key) : at;
      return [
        { at, text, keys, node, target, isOwn: isWithin(readerAt, readAt) || isWithin(readAt, readerAt) },
      ];
    });
  });
}

/** What other actions may have written when the one at a pointer runs, and whether it runs more than once. */
function historyOf({ environment }: Translator, at: string): { writes: Path[]; repeats: boolean } {
  const actionsAt = pointerTo('', ...stepsOf(at).slice(0, 3));
  const all = [...walkActions(getAt(environment.project, actionsAt) as Action[], actionsAt)];
  const loop = all.find((other) => isWithin(at, other.at) && isLoop(other.action));
  const position = all.findIndex((other) => other.at === at);
  const earlier = all.filter(
    (other, index) => index < position || (index > position && loop && isWithin(other.at, loop.at)),
  );
  const writers = earlier.map(({ action }) => action).filter(writtenBy);
  return { writes: writesOf(writers), repeats: loop !== undefined };
}

const overlaps = ({ root, steps }: Path, variable: string, keys: readonly string[]): boolean =>
  root === variable &&
  steps.every(({ kind, text }, index) => kind === 'computed' || index >= keys.length || text === keys[index]);

function hasDefault(type: Type | undefined, [key, ...rest]: readonly string[]): boolean {
  if (!type) return false;
  return defaultOf(type) !== undefined || (key !== undefined && hasDefault(childAt(type, { key }), rest));
}

function freeNameFor({ mapping, keys, variable }: Assignment, scope: Scope): string {
  const [taken, texts] = [namesDeclaredIn(mapping), expressionsIn(mapping)];
  const isTaken = (name: string): boolean =>
    scope.bindings.has(name) || taken.includes(name) || texts.some(({ text }) => text.includes(name));
  const word = keys.at(-1) ?? variable;
  return freeName(`this${word.charAt(0).toUpperCase()}${word.slice(1)}`, isTaken);
}

/** Gives the object a name, and makes the early reads through that. */
function fixFor(written: Assignment, isEarly: (read: EarlyRead) => boolean, scope: Scope): Fix | undefined {
  const mapping = asRecipe(written.mapping);
  if (!isFieldsMapping(mapping)) return undefined;
  const reads = readsIn({ ...written, mapping }).filter((read) => isEarly(read) && !read.isOwn);
  const name = mapping.as ?? freeNameFor(written, scope);
  const rewrites = expressionsIn(mapping, written.at).flatMap(({ at, text }) => {
    const changes = reads
      .filter((read) => read.at === at)
      .map(({ target }) => ({ range: target.range, text: name }));
    return changes.length > 0 ? [{ at, value: replaceRanges(text, changes) }] : [];
  });
  if (rewrites.length === 0) return undefined;
  const spelledOut = mapping === written.mapping ? [] : [{ at: written.at, value: mappingToJson(mapping) }];
  const edits = [...spelledOut, { at: pointerTo(written.at, 'as'), value: name }, ...rewrites];
  return { title: 'Use the value that is being mapped here', edits };
}

/** To be called once the action at `at` is translated. It stands in for the checker's warnings of the same reads. */
export function warnOfEarlyReads(translator: Translator, action: Action, at: string, scope: Scope): void {
  const mapped = mappedBy(action);
  const path = mapped?.part === 'value' ? targetPathOf(parseExpression(mapped.text).node) : undefined;
  const binding = path && scope.bindings.get(path.root);
  if (!mapped || !path || (binding?.kind !== 'output' && binding?.kind !== 'local')) return;
  if (scope.ended || path.steps.some(({ kind }) => kind === 'computed')) return;
  const keys = path.steps.map(({ text }) => text);
  const assignment = { at: pointerTo(at, mapped.key), mapping: mapped.mapping, variable: path.root, keys };
  const reads = readsIn(assignment);
  // One expression that reads its own target, as `count + 1` does, means the value before.
  if (reads.length === 0 || typeof asRecipe(mapped.mapping) === 'string') return;

  const { writes, repeats } = historyOf(translator, at);
  const isEarly = (read: EarlyRead): boolean =>
    !writes.some((write) => overlaps(write, path.root, read.keys)) &&
    !(read.isOwn && (repeats || hasDefault(binding.type, read.keys)));
  const fix = fixFor(assignment, isEarly, scope);
  for (const read of reads.filter(isEarly)) {
    const { range } = read.node;
    const replaced = translator.withdraw(
      (other) => other.code === 'maybe-unset' && other.at === read.at && other.range?.[0] === range[0],
    );
    translator.report({
      code: 'maybe-unset',
      severity: 'warning',
      at: read.at,
      range,
      message: `${sliceRange(read.text, range)} is first set by this very action, so here it still has its starting value, not the one being mapped.`,
      fixes: [...(fix && !read.isOwn ? [fix] : []), ...replaced.flatMap(({ fixes }) => fixes)],
    });
  }
}
