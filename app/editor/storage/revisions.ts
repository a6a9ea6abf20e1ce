/** One state of a project. Each opening of a project in a tab is a new writer, which counts its edits. */
export interface Revision {
  writer: string;
  serial: number;
}

/** Where a state of a project comes from. */
export interface Lineage {
  revision: Revision;
  /** The states by other writers that this one was built on. */
  bases: readonly Revision[];
}

/** True where `later` is `earlier`, or a later state by the same writer. */
export const follows = (later: Revision, earlier: Revision): boolean =>
  later.writer === earlier.writer && later.serial >= earlier.serial;

/** True where the lineage holds all the work of the revision, and so may replace it. */
export const includes = ({ revision, bases }: Lineage, other: Revision): boolean =>
  [revision, ...bases].some((known) => follows(known, other));

export function isRevision(value: unknown): value is Revision {
  const { writer, serial }: Partial<Revision> = Object(value);
  return typeof writer === 'string' && typeof serial === 'number';
}
