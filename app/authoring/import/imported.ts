// What every reader of schemas gives.
import { freeName, nameFault, type Schema, type Table } from '../../engine/json/index.ts';
import { asTypeName } from '../../engine/project/index.ts';

/** Something in the files that the imported types do not keep. */
export interface Loss {
  type: string;
  /** The keys that lead to it inside that type. */
  keys: string[];
  message: string;
}

/** Tells the user that something was not kept. */
export type Lose = (message: string) => void;

/** A file that a schema needs and that is not at hand. Json stands in for what it defines. */
export interface MissingFile {
  /** As the schema spells it. */
  location: string;
  neededBy: string;
}

export interface ImportedTypes {
  dialect: string;
  /** They refer only to each other, and have no problems. */
  defs: Table<Schema>;
  /** The types of whole documents, the likeliest first. */
  roots: string[];
  /** The name in the document, for each type whose name had to be adapted. */
  originalNames: Table<string>;
  losses: Loss[];
  missingFiles: MissingFile[];
}

/** Hands out names for types, each only once. */
export class TypeNames {
  readonly originals = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** The first wish that is free, adapted where it is no valid name. `original` is the name in the document. */
  take(wishes: readonly string[], original?: string): string {
    const valid = wishes.map((wish) => (nameFault(wish) ? asTypeName(wish) : wish));
    const isTaken = (candidate: string): boolean => this.taken.has(candidate);
    const name = freeName(valid.find((wish) => !isTaken(wish)) ?? valid[0] ?? 'Type', isTaken);
    this.taken.add(name);
    if (original !== undefined && original !== name) this.originals.set(name, original);
    return name;
  }
}

/** An imported default is kept under this name, as a note. Under its own it would add keys to data. */
export const DEFAULT_KEYWORD = 'x-default';
