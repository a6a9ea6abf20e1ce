// Inference straight from JSON text, which spares building every value of a large sample only to look at its kind.
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, QUOTE } from '../json/json-codes.ts';
import { Observations, observeValue, SEEN_LIST, SEEN_OBJECT, typeOfSeen } from '../types/infer.ts';
import type { Type } from '../types/model.ts';
import { type Cursor, scanning } from './compiled/cursor.ts';
import { giveUp } from './compiled/give-up.ts';

function observe(seen: Observations, cursor: Cursor, depth: number): void {
  const code = cursor.peek();
  if (code === OPEN_OBJECT) return observeObject(seen, cursor, depth);
  if (code === OPEN_LIST) return observeList(seen, cursor, depth);
  if (code !== QUOTE) return observeValue(seen, cursor.number() ?? cursor.boolean() ?? cursor.json(depth));
  cursor.skip(depth);
  observeValue(seen, '');
}

function observeList(seen: Observations, cursor: Cursor, depth: number): void {
  seen.values++;
  seen.kinds |= SEEN_LIST;
  const items = (seen.items ??= new Observations());
  if (!cursor.enter(CLOSE_LIST, depth)) return;
  do observe(items, cursor, depth + 1);
  while (cursor.hasMore(CLOSE_LIST));
}

function observeObject(seen: Observations, cursor: Cursor, depth: number): void {
  seen.values++;
  seen.kinds |= SEEN_OBJECT;
  seen.objects++;
  const keys = (seen.keys ??= new Map<string, Observations>());
  if (!cursor.enter(CLOSE_OBJECT, depth)) return;
  do {
    const key = cursor.anyKey();
    let child = keys.get(key);
    if (!child) keys.set(key, (child = new Observations()));
    // Of a repeated key only the last value counts, and the first has been seen by now.
    if (child.lastOwner === seen.objects) giveUp();
    child.lastOwner = seen.objects;
    observe(child, cursor, depth + 1);
  } while (cursor.hasMore(CLOSE_OBJECT));
}

/** What `inferType` gives for the parsed texts. Undefined where one is broken or repeats a key. */
export function inferFromTexts(texts: readonly string[]): Type | undefined {
  const seen = new Observations();
  const observeSample = (cursor: Cursor): true => {
    observe(seen, cursor, 0);
    return true;
  };
  return texts.every((text) => scanning(text, observeSample)) ? typeOfSeen(seen) : undefined;
}
