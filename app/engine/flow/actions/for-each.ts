import * as z from 'zod/mini';
import { type Code, js, statements } from '../../code/code.ts';
import { translateList } from '../mapping.ts';
import { type Binding, forget } from '../../expression/scope.ts';
import { keptCode } from '../../expression/typed.ts';
import { itemsOf } from '../../functions/definition.ts';
import type { ForEachAction } from '../../project/model.ts';
import { INTEGER } from '../../types/model.ts';
import type { ActionDefinition } from './definition.ts';

export const forEach: ActionDefinition<ForEachAction> = {
  title: 'For each',
  help: 'Repeats actions for every item of a list.',
  shape: ({ text, actions }) => ({ item: z.optional(text), index: z.optional(text), in: text, do: actions }),
  create: () => ({ kind: 'forEach', item: 'item', in: '', do: [] }),
  blocks: (action) => [{ steps: ['do'], label: 'Do', actions: action.do }],
  translate(action, step) {
    const { translator } = step;
    const list = translateList(translator, step.pointer('in'), action.in, step.scope).result;
    // A later pass sees what an earlier one wrote, so that is not relied on in any.
    const around = forget(step.scope, step.writesOf(action.do));
    let inner = around;
    const named = (kind: 'item' | 'index', type: Binding['type']): Code => {
      const name = action[kind];
      if (name === undefined) return translator.environment.unit.local();
      const [scope, { code }] = translator.declareLocal(inner, {
        name,
        kind,
        type,
        declaredAt: step.pointer(kind),
      });
      inner = scope;
      return code;
    };
    const [item, index] = [named('item', itemsOf(list.type)), named('index', INTEGER)];
    const [snapshot, items] = translator.hold(js`${keptCode(list)} ?? []`);
    const body = step.block(['do'], action.do, inner);
    const code = statements([
      snapshot,
      js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {`,
      js`const ${item} = ${items}[${index}];`,
      step.stepped(inner),
      body.code,
      js`}`,
    ]);
    return { code, scope: around };
  },
};
