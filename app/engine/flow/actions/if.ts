import * as z from 'zod/mini';
import { js, statements } from '../../code/index.ts';
import { joinBranches } from '../../expression/scope.ts';
import type { IfAction } from '../../project/model.ts';
import type { ActionDefinition } from './definition.ts';

export const condition: ActionDefinition<IfAction> = {
  title: 'Condition',
  help: 'Runs one set of actions if a condition holds, and another if not.',
  shape: ({ text, actions }) => ({ condition: text, then: actions, else: z.optional(actions) }),
  create: () => ({ kind: 'if', condition: '', then: [] }),
  blocks: (action) => [
    { steps: ['then'], label: 'Then', actions: action.then, runs: 'ifChosen' },
    { steps: ['else'], label: 'Else', actions: action.else ?? [], runs: 'ifChosen' },
  ],
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const test = site.translator.condition(site.pointer('condition'), action.condition, site.scope);
    const whenTrue = site.block(['then'], action.then, test.whenTrue);
    const whenFalse = site.block(['else'], action.else ?? [], test.whenFalse);
    const [testing, holds] = site.translator.hold(test.code);
    return {
      code: statements([
        testing,
        site.stepped(),
        js`if (${holds}) {`,
        whenTrue.code,
        js`} else {`,
        whenFalse.code,
        js`}`,
      ]),
      scope: joinBranches(site.scope, [whenTrue.scope, whenFalse.scope]),
    };
  },
};
