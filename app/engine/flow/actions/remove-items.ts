import { js, NO_CODE, statements } from '../../code/index.ts';
import { itemsPath } from '../../expression/paths.ts';
import { forget } from '../../expression/scope.ts';
import { itemTypeOf } from '../../functions/definition.ts';
import type { RemoveItemsAction } from '../../project/model.ts';
import { UNKNOWN } from '../../types/model.ts';
import type { ActionDefinition } from './definition.ts';
import { countChange, listTarget } from './store.ts';

export const removeItems: ActionDefinition<RemoveItemsAction> = {
  title: 'Remove items from List',
  help: 'Takes the items that meet a condition out of a list.',
  shape: ({ text }) => ({ list: text, item: text, where: text }),
  create: () => ({ kind: 'removeItems', list: '', item: 'item', where: '' }),
  blocks: undefined,
  writes: ({ list }) => ({ text: list, part: 'items', by: 'removal' }),
  iterates: ({ list, item }) => ({ key: 'list', text: list, item, inside: ['where'] }),
  calls: undefined,
  fails: undefined,
  declares: ['item'],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const target = listTarget(site, action.list);
    const [inner, item] = translator.declareLocal(scope, {
      name: action.item,
      kind: 'item',
      type: itemTypeOf(target?.destination.type ?? UNKNOWN),
      declaredAt: site.pointer('item'),
      changing: target?.variable.changing,
    });
    const where = translator.condition(site.pointer('where'), action.where, inner);
    if (!target) return { code: NO_CODE, scope };

    const [filtering, kept] = translator.hold(js`${target.get}.filter((${item.code}) => !${where.code})`);
    const write = translator.tracing.write(
      site.at,
      target.variable.name,
      target.steps,
      target.destination.type,
      kept,
    );
    const removal = statements([filtering, target.set(kept), countChange(target), write]);
    const code = statements([
      ...target.approach,
      js`if (${target.get} !== null) { ${removal} }`,
      site.stepped(),
    ]);
    return { code, scope: forget(scope, [itemsPath(target.path)]) };
  },
};
