import * as z from 'zod/mini';
import { type Code, js, statements } from '../../code/index.ts';
import { type Binding, forget } from '../../expression/scope.ts';
import { keptCode } from '../../expression/typed.ts';
import { itemTypeOf } from '../../functions/definition.ts';
import type { ForEachAction } from '../../project/model.ts';
import { INTEGER } from '../../types/model.ts';
import { translateList } from '../mapping.ts';
import type { ActionDefinition } from './definition.ts';
import { leavable } from './loops.ts';

export const forEach: ActionDefinition<ForEachAction> = {
  title: 'For each',
  help: 'Repeats actions for every item of a list.',
  shape: ({ text, actions }) => ({ item: z.optional(text), index: z.optional(text), in: text, do: actions }),
  create: () => ({ kind: 'forEach', item: 'item', in: '', do: [] }),
  blocks: (action) => [{ steps: ['do'], label: 'Do', actions: action.do, runs: 'repeatedly' }],
  writes: undefined,
  iterates: (action) => ({ key: 'in', text: action.in, item: action.item, inside: ['do', 0] }),
  calls: undefined,
  fails: undefined,
  declares: ['item', 'index'],
  waits: false,
  translate(action, site) {
    const { translator } = site;
    const list = translateList(translator, site.pointer('in'), action.in, site.scope).result;
    // A later pass sees what an earlier one wrote, so that is not relied on in any.
    const around = forget(site.scope, site.writesOf(action.do));
    let inner = around;
    const named = (kind: 'item' | 'index', type: Binding['type']): Code => {
      const name = action[kind];
      if (name === undefined) return translator.environment.unit.local();
      const [scope, { code }] = translator.declareLocal(inner, {
        name,
        kind,
        type,
        declaredAt: site.pointer(kind),
      });
      inner = scope;
      return code;
    };
    const [item, index] = [named('item', itemTypeOf(list.type)), named('index', INTEGER)];
    const [snapshot, items] = translator.hold(js`${keptCode(list)} ?? []`);
    const body = site.block(['do'], action.do, inner);
    const code = statements([
      snapshot,
      js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {`,
      js`const ${item} = ${items}[${index}];`,
      site.stepped(inner),
      body.code,
      js`}`,
    ]);
    return { code: leavable(code, site), scope: around };
  },
};
