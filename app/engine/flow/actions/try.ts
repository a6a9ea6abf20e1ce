import * as z from 'zod/mini';
import { js, statements } from '../../code/index.ts';
import { forget, joinBranches } from '../../expression/scope.ts';
import type { TryAction } from '../../project/model.ts';
import { objectOf, STRING } from '../../types/model.ts';
import type { ActionDefinition } from './definition.ts';

const ERROR = objectOf([
  ['code', STRING],
  ['message', STRING],
]);

export const tryAction: ActionDefinition<TryAction> = {
  title: 'Try',
  help: 'Runs actions, and others in their place if one of them fails.',
  shape: ({ text, actions }) => ({ do: actions, error: z.optional(text), catch: actions }),
  create: () => ({ kind: 'try', do: [], error: 'error', catch: [] }),
  blocks: (action) => [
    { steps: ['do'], label: 'Try', actions: action.do, runs: 'guarded' },
    { steps: ['catch'], label: 'If it fails', actions: action.catch, runs: 'onFailure' },
  ],
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: ['error'],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const attempt = site.block(['do'], action.do, scope);
    const failed = forget(scope, site.writesOf(action.do));
    const [inner, { code: error }] =
      action.error === undefined
        ? [failed, { code: translator.environment.unit.local() }]
        : translator.declareLocal(failed, {
            name: action.error,
            kind: 'error',
            type: ERROR,
            declaredAt: site.pointer('error'),
          });
    const recovery = site.block(['catch'], action.catch, inner);
    const code = statements([
      site.stepped(),
      js`try {`,
      attempt.code,
      js`} catch (thrown) {`,
      js`const ${error} = rt.caught(thrown);`,
      site.stepped(inner),
      recovery.code,
      js`}`,
    ]);
    return { code, scope: joinBranches(scope, [attempt.scope, recovery.scope]) };
  },
};
