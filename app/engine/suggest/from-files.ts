// Mapping by example where the pairs came from files, whose look the flow is to keep.
import { formatDefinition } from '../formats/index.ts';
import { formOfSamples, tidyForm } from '../formats/sample-form.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { isNumeric } from '../json/numbers.ts';
import { getAt, pointerTo, setAt, stepsOf } from '../json/pointer.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { type Flow, mainInputOf, outputOf, type Project } from '../project/model.ts';
import { type SampleFacts, withSampleFacts } from '../project/sample-facts.ts';
import { withType } from '../project/type-places.ts';
import { samplesOf, typeOfVariable } from '../project/variable-types.ts';
import { optionsOf } from '../project/options.ts';
import { dateTimeText, parseDateTime } from '../runtime/dates.ts';
import { hintsFor } from '../schema/hints.ts';
import { replaceValuesAt } from '../schema/sample-values.ts';
import { inferType } from '../types/infer.ts';
import { keyOfStep, typeAt } from '../types/paths.ts';
import { SEARCH_MILLISECONDS } from './effort.ts';
import type { Pair, SearchOptions, Suggestion } from './suggest.ts';
import { mended } from './verify.ts';

/** For each side, what the file of each pair showed. */
export type PairFacts = Record<keyof Pair, readonly SampleFacts[]>;

const DECIMAL_COMMA = /\d,\d/;

/** The samples of one side, with numbers in the columns that their files spell with a decimal comma. */
function withCommaNumbers(texts: string[], facts: readonly SampleFacts[]): string[] {
  if (!facts.some(({ form }) => form?.decimal === ',')) return texts;
  const samples = texts.map((text) => parseJson(text));
  const rows = samples.flatMap((sample) => (Array.isArray(sample) ? sample.filter(isJsonObject) : []));
  const isNumber = (cell: Json | undefined): boolean =>
    isNumeric(cell) || (typeof cell === 'string' && DECIMAL_COMMA.test(cell));
  return samples.map((sample, index) => {
    const [type, form] = [inferType([sample]), facts[index]?.form];
    const hints = (form ? hintsFor(type, [sample], form) : []).filter(
      (hint) =>
        hint.type.kind === 'number' && rows.some((row) => isNumber(row.get(keyOfStep(hint.path[1]) ?? ''))),
    );
    const read = hints.reduce(
      (json, { path, rewrite }) => (rewrite ? replaceValuesAt(type, path, json, rewrite) : json),
      sample,
    );
    return read === sample ? (texts[index] ?? '') : jsonText(read, { indent: 2 });
  });
}

/** The search maps an input's dates as the text that they are read as, so only the output's columns become dates. */
function withFacts(
  project: Project,
  flowAt: string,
  role: keyof Pair,
  facts: readonly SampleFacts[],
): Project {
  const flow = getAt(project, flowAt) as Flow;
  const variable = role === 'input' ? mainInputOf(flow) : outputOf(flow);
  if (!variable) return project;
  const type = typeOfVariable(project, variable);
  const used = role === 'input' ? facts.map(({ markupType }) => ({ markupType })) : facts;
  const shown = withSampleFacts(type, samplesOf(variable), used);
  const file = tidyForm({
    ...variable.file,
    ...formOfSamples(
      role,
      facts.map(({ form = {} }) => form),
    ),
  });
  const changed = setAt(shown === type ? variable : withType(variable, shown), '/file', file);
  return setAt(project, pointerTo(flowAt, 'variables', flow.variables.indexOf(variable)), changed);
}

/** A workbook's time has no offset and the flow writes one, so a saved test must expect it. */
function withTimesAsWritten(project: Project, flowAt: string, facts: readonly SampleFacts[]): Project {
  const flow = getAt(project, flowAt) as Flow;
  const [output, { timeZone }] = [outputOf(flow), optionsOf(project, flow)];
  const columns = facts.flatMap(({ dateColumns = [] }) => dateColumns).filter(({ hasTime }) => hasTime);
  if (!output || columns.length === 0) return project;
  const type = typeOfVariable(project, output);
  const written = (value: Json): Json => {
    const time = typeof value === 'string' ? parseDateTime(value, timeZone) : undefined;
    return time ? dateTimeText(time) : value;
  };
  const paths = columns.map(({ path }) => path).filter((path) => typeAt(type, path)?.kind === 'dateTime');
  const expected = (text: string): string =>
    jsonText(
      paths.reduce((json, path) => replaceValuesAt(type, path, json, written), parseJson(text)),
      { indent: 2 },
    );
  const tests = flow.tests?.map((test) =>
    test.output !== undefined && output.samples?.includes(test.output)
      ? { ...test, output: expected(test.output) }
      : test,
  );
  return setAt(project, pointerTo(flowAt, 'tests'), tests);
}

const gapsIn = ({ notes }: Suggestion): number =>
  notes.filter(({ kind, doubt }) => kind !== 'ambiguous' || doubt).length;

/**
 * Cells are text, and are first mapped as that, which keeps each as it is spelled. Where that leaves gaps, `search` is
 * tried again on numbers. The variables then remember what the files showed.
 */
export async function suggestFromFiles(
  pairs: readonly Pair[],
  facts: PairFacts,
  search: (pairs: readonly Pair[], options: SearchOptions) => Promise<Suggestion>,
): Promise<Suggestion> {
  const end = performance.now() + SEARCH_MILLISECONDS;
  // In a table or in XML, a key that may be null changes how empty and absent values are read.
  const passesNull = facts.input.every(
    ({ form }) => formatDefinition(form?.format ?? 'json').structure === 'json',
  );
  const searchInTime = (tried: readonly Pair[]): Promise<Suggestion> =>
    search(tried, { passesNull, milliseconds: end - performance.now() });
  let best = await searchInTime(pairs);
  if (gapsIn(best) > 0) {
    const sideOf = (side: keyof Pair): string[] =>
      withCommaNumbers(
        pairs.map((pair) => pair[side]),
        facts[side],
      );
    const outputs = sideOf('output');
    const read = sideOf('input').map((input, index) => ({ input, output: outputs[index] ?? '' }));
    const differs = read.some(
      ({ input, output }, index) => input !== pairs[index]?.input || output !== pairs[index].output,
    );
    const other = differs ? await searchInTime(read) : best;
    if (gapsIn(other) < gapsIn(best)) best = other;
  }
  const flowAt = pointerTo('', ...stepsOf(best.action).slice(0, 2));
  const project = withFacts(
    withFacts(best.project, flowAt, 'input', facts.input),
    flowAt,
    'output',
    facts.output,
  );
  return {
    ...best,
    project: mended(withTimesAsWritten(project, flowAt, facts.output), pointerTo(best.action, 'value')),
  };
}
