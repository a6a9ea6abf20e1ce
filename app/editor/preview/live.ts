// What the preview's run gave, for the panels that show it in place. Each hook gives undefined where the run did
// not get there or its result is out of date, and renders its component again only when its own answer changes.

export interface LiveValue {
  /** JSON on one line, cut with `…` where it is long. */
  text: string;
  /** The number of items, for a list. */
  items?: number;
  /** How often it was worked out: more than once in a loop. */
  count: number;
}

export interface ActionRun {
  /** How often it ran; 0 where the run did not reach it. */
  count: number;
  /** What it last stored, showed or tested, as `LiveValue.text`. */
  text?: string;
  /** The number of passes in all, for a For each. */
  passes?: number;
  /** Why the run ended here, if it did. */
  error?: string;
  /** True while the user steps through the run and is at this action. */
  isCurrent: boolean;
}

/** Exactly one of the two is there: the result as `LiveValue.text`, or why there is none. */
export interface ProbeResult {
  text?: string;
  error?: string;
}

const NO_RESULTS: readonly (ProbeResult | undefined)[] = [];

/** What the expression or mapping at a pointer gave: in a loop on its first pass, or on the pass stepped to. */
export function useLiveValue(_at: string | undefined): LiveValue | undefined {
  return undefined;
}

export function useActionRun(_at: string | undefined): ActionRun | undefined {
  return undefined;
}

/**
 * What each text would give in place of the expression or mapping at `at`, in the order of `texts`.
 * The list need not be stable. Ask for all candidates in one call, and pass none while they are not shown.
 */
export function useProbes(
  _at: string | undefined,
  _texts: readonly string[],
): readonly (ProbeResult | undefined)[] {
  return NO_RESULTS;
}
