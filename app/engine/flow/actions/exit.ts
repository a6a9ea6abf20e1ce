import { js, statements } from '../../code/index.ts';
import type { ExitAction } from '../../project/model.ts';
import type { ActionDefinition } from './definition.ts';

export const exit: ActionDefinition<ExitAction> = {
  title: 'Exit',
  help: 'Ends the flow with its output as it stands.',
  shape: () => ({}),
  create: () => ({ kind: 'exit' }),
  blocks: undefined,
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  // `flow/flow.ts` puts this label on the flow's actions.
  translate: (_, site) => ({
    code: statements([site.stepped(), js`break actions;`]),
    scope: { ...site.scope, ended: true },
  }),
};
