// A short version of a large sample. It infers the same type and is offered the same hints as the whole, because a
// list keeps, beside its first items, every item that shows something that none before it did.
import { type Json, type JsonObject, jsonText } from '../../engine/json/index.ts';
import { lookOfText } from '../../engine/schema/index.ts';

/** A sample longer than this many characters is large. */
export const LARGE_SAMPLE = 500_000;

/** An object with more keys than this is a table of ids. It is shortened like a list, so its type has fewer keys. */
const MAX_KEYS = 5000;
const SHORT_ENOUGH = 150_000;
const REMEMBERED_TEXTS = 2000;
const ITEM_COUNTS = [100, 20, 5, 1];

/** What has been seen at one place of the sample. */
class Sighting {
  readonly looks = new Set<string>();
  /** A column of dates or flags repeats a few texts, which need to be looked at only once. */
  readonly texts = new Set<string>();
  readonly keys = new Map<string, Sighting>();
  /** The keys that every object so far has had. */
  constantKeys: Set<string> | undefined;
  items: Sighting | undefined;
}

class Shortener {
  /** Rises whenever something is seen for the first time. */
  private discoveries = 0;

  constructor(private readonly itemCount: number) {}

  shorten(value: Json, place: Sighting): Json {
    if (Array.isArray(value)) return this.shortenList(value, place);
    if (value instanceof Map)
      return value.size > MAX_KEYS ? this.shortenTable(value, place) : this.shortenObject(value, place);
    if (typeof value === 'string') this.noteText(place, value);
    else this.note(place, value === null ? 'null' : typeof value);
    return value;
  }

  private noteText(place: Sighting, text: string): void {
    // One text that looks like nothing special rules out every hint, so the others need not be looked at.
    if (place.looks.has('text') || place.texts.has(text)) return;
    if (place.texts.size < REMEMBERED_TEXTS) place.texts.add(text);
    this.note(place, lookOfText(text) ?? 'text');
  }

  private note(place: Sighting, look: string): void {
    if (place.looks.has(look)) return;
    place.looks.add(look);
    this.discoveries++;
  }

  private shortenList(list: Json[], place: Sighting): Json[] {
    this.note(place, 'list');
    const items = (place.items ??= new Sighting());
    const kept: Json[] = [];
    for (const item of list) {
      const before = this.discoveries;
      const short = this.shorten(item, items);
      if (kept.length < this.itemCount || this.discoveries > before) kept.push(short);
    }
    return kept;
  }

  private shortenTable(table: JsonObject, place: Sighting): JsonObject {
    this.note(place, 'table');
    const values = (place.items ??= new Sighting());
    const kept: JsonObject = new Map();
    for (const [key, value] of table) {
      const before = this.discoveries;
      const short = this.shorten(value, values);
      if (kept.size <= this.itemCount || this.discoveries > before) kept.set(key, short);
    }
    return kept;
  }

  private shortenObject(object: JsonObject, place: Sighting): JsonObject {
    this.note(place, 'keys');
    place.constantKeys ??= new Set(object.keys());
    for (const key of place.constantKeys) {
      if (object.has(key)) continue;
      place.constantKeys.delete(key);
      this.discoveries++;
    }
    // Most objects hold no list, and most are then dropped, so one is copied only where it changes.
    let copy: JsonObject | undefined;
    for (const [key, value] of object) {
      let child = place.keys.get(key);
      if (!child) place.keys.set(key, (child = new Sighting()));
      const short = this.shorten(value, child);
      if (short !== value) (copy ??= new Map(object)).set(key, short);
    }
    return copy ?? object;
  }
}

export const withShortLists = (sample: Json, itemCount: number): Json =>
  new Shortener(itemCount).shorten(sample, new Sighting());

/** The JSON text of the sample with lists as short as it takes. Its bulk may lie elsewhere, and then it stays large. */
export function shortSampleText(sample: Json): string {
  let short = sample;
  for (const count of ITEM_COUNTS) {
    short = withShortLists(short, count);
    if (jsonText(short).length <= SHORT_ENOUGH) return jsonText(short, { indent: 2 });
  }
  return jsonText(short);
}
