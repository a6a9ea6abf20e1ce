import type { Edit, Problem, Range } from '../json/problems.ts';
import type { Project } from '../project/model.ts';

/** A way to mend a finding. It becomes a fix once it has been shown to work. */
export interface Remedy {
  title: string;
  caution?: string;
  /** The whole expression, rewritten. */
  text?: string;
  /** It mends a misspelt name, so it is offered whatever else is then wrong. */
  isRespelling?: boolean;
  /** Changes elsewhere in the project. */
  edits?: Edit[];
  /** The named types after `edits`, where `text` needs them. */
  $defs?: Project['$defs'];
}

/** A problem inside one expression. */
export interface Finding extends Pick<Problem, 'code' | 'message' | 'expected' | 'actual'> {
  range: Range;
  /** An error unless it says otherwise. */
  severity?: 'warning';
  /** Worked out only for the findings that are shown. */
  remedies?: () => Remedy[];
}

export const isFault = ({ severity }: Finding): boolean => severity !== 'warning';

/** `a, b and c`, cut short where there are many. */
export function listInWords(words: readonly string[], shown = 6): string {
  const parts = words.length > shown + 1 ? [...words.slice(0, shown), `${words.length - shown} more`] : words;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}
