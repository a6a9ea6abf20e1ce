// Bringing a found mapping into a flow that already has work in it. The page uses this file, so it holds no search.
import { parseExpression, pathOf } from '../../engine/expression/index.ts';
import { definitionFor, walkActions } from '../../engine/flow/index.ts';
import { getAt, pointerTo, setAt, stepsOf } from '../../engine/json/index.ts';
import {
  type Action,
  type EachMapping,
  type FieldsMapping,
  type Flow,
  isEachMapping,
  isFieldsMapping,
  mainInputOf,
  type Mapping,
  outputOf,
  type Project,
  type SavedTest,
  type Variable,
  withSamples,
} from '../../engine/project/index.ts';
import { asExpression, type Pair, type Suggestion } from '../../engine/suggest/index.ts';
import { isBlank } from './targets.ts';

/** A line of the user's where the search found something else. Both are written as expressions. */
export interface Clash {
  /** The output key as people read it. Empty for the output as a whole. */
  key: string;
  mine: string;
  found: string;
}

type Part = Mapping | undefined;

const textOf = (part: Part): string => (part === undefined || isBlank(part) ? '' : asExpression(part));

const isSame = (left: Part, right: Part): boolean => textOf(left) === textOf(right);

function pairOf(flow: Flow, test: SavedTest): Pair | undefined {
  const input = test.inputs?.get(mainInputOf(flow)?.name ?? '');
  const isExample = /^Example \d+$/.test(test.name) && input !== undefined;
  return isExample && test.output !== undefined ? { input, output: test.output } : undefined;
}

/** The pairs that earlier searches left as saved tests. Tests that the user named are not among them. */
export const examplesOf = (flow: Flow): Pair[] =>
  (flow.tests ?? []).flatMap((test) => pairOf(flow, test) ?? []);

/** The project without the tests and samples of the flow's examples that are not among `pairs`. */
export function withoutOtherExamples(project: Project, flowIndex: number, pairs: readonly Pair[]): Project {
  const at = pointerTo('/flows', flowIndex);
  const flow = getAt(project, at) as Flow;
  const isDropped = (pair: Pair | undefined): boolean =>
    pair !== undefined && !pairs.some(({ input, output }) => input === pair.input && output === pair.output);
  const dropped = examplesOf(flow).filter(isDropped);
  if (dropped.length === 0) return project;

  function resampled(variable: Variable): Variable {
    const { role, samples = [] } = variable;
    if (!role || (role === 'input' && variable !== mainInputOf(flow))) return variable;
    const kept = samples.filter((sample) => !dropped.some((pair) => pair[role] === sample));
    // The new samples come in at once: a variable left without any would keep the old ones' type.
    return withSamples(project, variable, [...new Set([...kept, ...pairs.map((pair) => pair[role])])]);
  }
  const tests = flow.tests?.filter((test) => !isDropped(pairOf(flow, test)));
  return setAt(project, at, { ...flow, variables: flow.variables.map(resampled), tests });
}

const loopOf = (part: Part): EachMapping | undefined => (part && isEachMapping(part) ? part : undefined);

const loopHead = (part: Part): string => {
  const loop = loopOf(part);
  return loop ? JSON.stringify([loop.each, loop.in, loop.where]) : '';
};

/** True where the parts of both can stand in one, and still read what they did. */
const namesAgree = (mine: FieldsMapping | EachMapping, found: FieldsMapping | EachMapping): boolean => {
  const [own, other] = [mine, found].map((part) => (isFieldsMapping(part) ? part.as : part.index));
  return (
    (own ?? other) === (other ?? own) &&
    [...(mine.with ?? [])].every(([name, text]) => (found.with?.get(name) ?? text) === text)
  );
};

/** `found`, with the names that only `mine` gives as well. */
function withNamesOf<Own extends FieldsMapping | EachMapping>(mine: Own, found: Own): Own {
  const values = new Map([...(found.with ?? []), ...(mine.with ?? [])]);
  const { where: _, ...own }: Own & { where?: string } = mine;
  return { ...own, ...found, ...(values.size > 0 && { with: values }) };
}

interface Versions {
  mine: Part;
  found: Part;
  /** What the last search gave. Whatever still equals it is not the user's own. */
  earlier: Part;
}

/** Gives the side that wins a clash. */
type Judge = (clash: Clash) => 'mine' | 'found';

function merge({ mine, found, earlier }: Versions, key: string, judge: Judge): Part {
  if (mine === undefined || isBlank(mine) || isSame(mine, earlier) || isSame(mine, found)) return found;
  if (found === undefined || isBlank(found)) return mine;

  if (isFieldsMapping(mine) && isFieldsMapping(found) && namesAgree(mine, found)) {
    const fields = new Map<string, Mapping>();
    for (const name of new Set([...found.fields.keys(), ...mine.fields.keys()])) {
      const inner = (part: Part): Part => getAt(part, pointerTo('/fields', name)) as Part;
      const versions = { mine: inner(mine), found: inner(found), earlier: inner(earlier) };
      const merged = merge(versions, key === '' ? name : `${key}.${name}`, judge);
      if (merged !== undefined) fields.set(name, merged);
    }
    return { ...withNamesOf(mine, found), fields };
  }
  if (isEachMapping(mine) && isEachMapping(found) && mine.each === found.each && namesAgree(mine, found)) {
    const isOwnLoop = ![found, earlier].some((other) => loopHead(other) === loopHead(mine));
    const versions = { mine: mine.to, found: found.to, earlier: loopOf(earlier)?.to };
    if (!isOwnLoop) return { ...withNamesOf(mine, found), to: merge(versions, `${key}[]`, judge) ?? '' };
  }
  return { mine, found }[judge({ key, mine: textOf(mine), found: textOf(found) })];
}

const variableWrittenBy = (action: Action): string | undefined =>
  pathOf(parseExpression(definitionFor(action).writes?.(action)?.text ?? '').node)?.root;

/** The actions that write the output before a new Assign at `action`, which would overwrite what they wrote. */
function overwrittenBy(before: Project, action: string): string[] {
  const flowAt = pointerTo('/flows', stepsOf(action)[1] ?? 0);
  const flow = getAt(before, flowAt) as Flow;
  const name = outputOf(flow)?.name;
  if (name === undefined || getAt(before, action) !== undefined) return [];
  return [...walkActions(flow.actions, pointerTo(flowAt, 'actions'))]
    .filter(({ action: other }) => !other.disabled && variableWrittenBy(other) === name)
    .map(({ at }) => at);
}

export interface ExampleComparison {
  /** The suggestion with each of the user's lines kept, and without the notes on what they replace. */
  keepingMine: Suggestion;
  /** The same, but for the lines that clash. */
  replacingMine: Suggestion;
  clashes: Clash[];
  /** Pointers of actions whose work on the output the new Assign would overwrite. */
  overwritten: string[];
}

/** Sets a suggestion against the project that it was made from. `earlier` is the last search's mapping, if known. */
export function compareWithOwn(
  before: Project,
  suggestion: Suggestion,
  earlier?: Mapping,
): ExampleComparison {
  const at = pointerTo(suggestion.action, 'value');
  const clashes: Clash[] = [];
  const versions = { mine: getAt(before, at) as Part, found: getAt(suggestion.project, at) as Part, earlier };

  function merged(judge: Judge): Suggestion {
    const project = setAt(suggestion.project, at, merge(versions, '', judge) ?? '');
    const notes = suggestion.notes.filter((note) =>
      isSame(getAt(project, note.at) as Part, getAt(suggestion.project, note.at) as Part),
    );
    return { ...suggestion, project, notes };
  }
  const keepingMine = merged((clash) => {
    clashes.push(clash);
    return 'mine';
  });
  const overwritten = overwrittenBy(before, suggestion.action);
  return { keepingMine, replacingMine: merged(() => 'found'), clashes, overwritten };
}
