import type { Type } from './model.ts';

/** Remembers something for each ordered pair of types, which is how walks over recursive types come to an end. */
export class PairMemo<Entry> {
  readonly #entries = new Map<Type, Map<Type, Entry>>();

  get(first: Type, second: Type): Entry | undefined {
    return this.#entries.get(first)?.get(second);
  }

  set(first: Type, second: Type, entry: Entry): void {
    const row = this.#entries.get(first) ?? new Map<Type, Entry>();
    this.#entries.set(first, row.set(second, entry));
  }
}
