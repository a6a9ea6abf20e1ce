import { isError, jsonText, pointerTo, setAt } from '../../engine/json/index.ts';
import { inputsOf, type SavedTest } from '../../engine/project/index.ts';
import { chooseInput, currentResult, isSecret, type Result } from '../runs/index.ts';
import {
  currentAnalysis,
  currentFlow,
  currentFlowPointer,
  editAt,
  editFlow,
  reveal,
  showBottomTab,
} from '../store/index.ts';
import { toast } from '../ui/index.ts';

const testPointer = (index: number): string => pointerTo(currentFlowPointer(), 'tests', index);

/** Why a result cannot be kept as a test; undefined where it can. */
export function whyNotTestable(result: Result | undefined): string | undefined {
  if (!result) return 'The flow must run first.';
  const { ending, output } = result.whole;
  if (ending.kind !== 'finished') return 'The run must reach its end first.';
  if (currentAnalysis().problemsWithin(currentFlowPointer()).some(isError)) return 'Fix the problems first.';
  return output && output.faults.length > 0 ? 'The output must fit its type first.' : undefined;
}

function freeName(tests: readonly SavedTest[]): string {
  const taken = new Set(tests.map(({ name }) => name));
  let number = tests.length + 1;
  while (taken.has(`Test ${number}`)) number++;
  return `Test ${number}`;
}

/** Keeps the preview's inputs, output and clock, so that the test gives just what the user saw. */
export function saveAsTest(): void {
  const result = currentResult();
  const obstacle = whyNotTestable(result);
  if (!result || obstacle)
    return void toast(`This cannot be saved as a test yet. ${obstacle}`, { tone: 'warning' });
  const { inputs, now } = result.setup;
  const { output } = result.whole;
  const { tests = [] } = currentFlow();
  const test: SavedTest = {
    name: freeName(tests),
    ...(inputs.size > 0 && { inputs }),
    ...(output && { output: jsonText(output.json) }),
    now,
  };
  editFlow('Save as test', (flow) => ({ ...flow, tests: [...tests, test] }));
  const at = testPointer(tests.length);
  toast(`Saved as ${test.name}. It runs again after each edit.`, {
    action: { label: 'Show', run: () => reveal(at) },
  });
}

export function renameTest(index: number, name: string): void {
  editAt('Rename test', pointerTo(testPointer(index), 'name'), name.trim());
}

export function acceptOutput(index: number, output: string | undefined): void {
  editAt('Accept new output', pointerTo(testPointer(index), 'output'), output);
}

export function deleteTest(index: number): void {
  const { tests = [] } = currentFlow();
  const rest = tests.toSpliced(index, 1);
  editFlow('Delete test', (flow) => setAt(flow, '/tests', rest.length > 0 ? rest : undefined), {
    announce: `Deleted ${tests[index]?.name}`,
  });
}

/** Previews the flow on a test's inputs. */
export function previewTest(test: SavedTest): void {
  const flow = currentFlow();
  for (const variable of inputsOf(flow).filter((input) => !isSecret(input))) {
    const text = test.inputs?.get(variable.name) ?? '';
    const sample = variable.samples?.indexOf(text) ?? -1;
    chooseInput(flow, variable, sample === -1 ? { sample: 0, tried: text } : { sample });
  }
  showBottomTab('preview');
}
