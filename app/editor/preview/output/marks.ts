// What is marked in the output and among the variables.
import { type Report, stepsInto } from '../../../authoring/trace/index.ts';
import { stepsOf } from '../../../engine/json/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import type { Mark } from '../views/marks.ts';

/** The first step of each mark is a variable's name. */
export function variableMarks({ step, unfinished, cutVariables }: Report): Mark[] {
  return [
    ...(step?.changes ?? []).map(({ steps, before }): Mark => ({
      steps,
      tone: 'accent',
      label: before === undefined ? 'new' : 'changed',
    })),
    ...unfinished.map(({ place, message }): Mark => ({
      steps: [place.variable, ...place.steps],
      tone: 'warning',
      label: 'unfinished',
      detail: message,
    })),
    ...cutVariables.map(({ name, items }): Mark => ({
      steps: [name],
      tone: 'neutral',
      label: items === undefined ? 'only the start is shown' : `the first of ${items.toLocaleString('en')}`,
    })),
  ];
}

export function outputMarks(report: Report, name: string): Mark[] {
  const { output, ending } = report;
  const shared = variableMarks({ ...report, cutVariables: [] })
    .filter(({ steps }) => steps[0] === name)
    .map((mark) => ({ ...mark, steps: mark.steps.slice(1) }));
  if (!output || ending.kind !== 'finished') return shared;
  const faults = output.faults.map(({ path = '', code, message }): Mark => {
    const steps = stepsInto(output.json, stepsOf(path));
    const isUnset = code === 'null-not-allowed';
    return {
      steps,
      tone: isUnset ? 'warning' : 'danger',
      label: isUnset ? 'not set' : 'does not fit',
      detail: withOptionWords(message),
    };
  });
  return [...shared, ...faults];
}
