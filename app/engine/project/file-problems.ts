import { fileFormFaults } from '../formats/file-form.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import type { Flow } from './model.ts';

/** What keeps the `file` of a flow's variables from working. `at` points to the flow. */
export const fileProblems = ({ variables }: Flow, at: string): Problem[] =>
  variables.flatMap(({ file = {} }, index) =>
    fileFormFaults(file).map(({ key, message }): Problem => ({
      code: key === 'dates' ? 'invalid-pattern' : 'invalid-project',
      severity: 'error',
      at: pointerTo(at, 'variables', index, 'file', key),
      message,
      fixes: [],
    })),
  );
