import { inOneShape, withoutXmlForm, withXmlForm, xmlOfRoot } from '../../engine/formats/index.ts';
import { equals, jsonText, parseJson } from '../../engine/json/index.ts';
import {
  type Project,
  samplesOf,
  typeOfVariable,
  type Variable,
  withSampleFacts,
  withSamples,
  withType,
} from '../../engine/project/index.ts';
import { type Type, typeAt } from '../../engine/types/index.ts';
import type { SampleReading } from './read.ts';

/** The readings' JSON texts. XML samples are read one by one, so here they get the shape that all have in common. */
function textsOf(readings: readonly SampleReading[], known: Type): string[] {
  const read = readings.flatMap(({ json, markupType }) =>
    json === undefined ? [] : { text: json, markupType },
  );
  const texts = read.map(({ text }) => text);
  const areXml = read.every(({ markupType }) => markupType ?? xmlOfRoot(known));
  if (read.length < 2 || !areXml || !read.some(({ markupType }) => markupType)) return texts;
  const shown = read.map(({ text, markupType = known }) => ({ json: parseJson(text), type: markupType }));
  return inOneShape(shown).map((json, index) => {
    const text = texts[index] ?? '';
    return equals(json, shown[index]?.json ?? null)
      ? text
      : jsonText(json, { indent: text.includes('\n') ? 2 : 0 });
  });
}

/** The variable with these samples, and with what they show of its type beside their JSON. A key that it has keeps its type. */
export function withReadings(
  project: Project,
  variable: Variable,
  readings: readonly SampleReading[],
): Variable {
  const before = typeOfVariable(project, variable);
  const added = readings.flatMap(({ markupType }) => markupType ?? []);
  // What earlier XML samples showed is left only in the type. It is set aside, or it would count as the user's edits.
  const earlier = added.length > 0 && xmlOfRoot(before) ? [before] : [];
  const plain = earlier.length > 0 ? withType(variable, withoutXmlForm(before)) : variable;
  const sampled = withSamples(project, plain, textsOf(readings, before));
  const facts = readings.map(({ dateColumns }) => ({
    dateColumns: dateColumns?.filter(({ path }) => !typeAt(before, path)),
  }));
  const type = typeOfVariable(project, sampled);
  const forms = added.length === readings.length ? [...added, ...earlier] : [...earlier, ...added];
  const shown = withXmlForm(withSampleFacts(type, samplesOf(sampled), facts), ...forms);
  return shown === type ? sampled : withType(sampled, shown);
}
