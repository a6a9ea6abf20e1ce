import {
  type Project,
  samplesOf,
  typeOfVariable,
  type Variable,
  withSampleFacts,
  withSamples,
  withType,
} from '../../engine/project/index.ts';
import { typeAt } from '../../engine/types/index.ts';
import type { SampleReading } from './read.ts';

/** The variable with these samples, and with what they show of its type beside their JSON. A key that it has keeps its type. */
export function withReadings(
  project: Project,
  variable: Variable,
  readings: readonly SampleReading[],
): Variable {
  const sampled = withSamples(
    project,
    variable,
    readings.flatMap(({ json }) => json ?? []),
  );
  const before = typeOfVariable(project, variable);
  const facts = readings.map(({ markupType, dateColumns }) => ({
    markupType,
    dateColumns: dateColumns?.filter(({ path }) => !typeAt(before, path)),
  }));
  const type = typeOfVariable(project, sampled);
  const shown = withSampleFacts(type, samplesOf(sampled), facts);
  return shown === type ? sampled : withType(sampled, shown);
}
