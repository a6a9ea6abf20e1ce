import * as z from 'zod/mini';
import { js, statements } from '../../code/index.ts';
import { forget } from '../../expression/scope.ts';
import type { WhileAction } from '../../project/model.ts';
import type { ActionDefinition } from './definition.ts';
import { leavable } from './loops.ts';

export const DEFAULT_MOST_PASSES = 10_000;

export const repeatWhile: ActionDefinition<WhileAction> = {
  title: 'Repeat while',
  help: 'Repeats actions for as long as a condition holds, such as until the last page.',
  shape: ({ text, actions }) => ({
    condition: text,
    max: z.optional(z.int().check(z.positive())),
    do: actions,
  }),
  create: () => ({ kind: 'while', condition: '', do: [] }),
  blocks: (action) => [{ steps: ['do'], label: 'Do', actions: action.do, runs: 'repeatedly' }],
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator } = site;
    const { max = DEFAULT_MOST_PASSES } = action;
    // A later pass sees what an earlier one wrote, so that is not relied on in any.
    const around = forget(site.scope, site.writesOf(action.do));
    const test = translator.condition(site.pointer('condition'), action.condition, around);
    const body = site.block(['do'], action.do, test.whenTrue);
    const pass = translator.environment.unit.local();
    const loop = statements([
      js`for (let ${pass} = 0; (at = ${site.at}, ${test.code}); ${pass}++) {`,
      js`if (${pass} === ${max}) run.refuseMorePasses(${max});`,
      site.stepped(),
      body.code,
      js`}`,
    ]);
    return { code: leavable(loop, site), scope: around };
  },
};
