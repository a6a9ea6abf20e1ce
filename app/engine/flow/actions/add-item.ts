import { js, statements } from '../../code/index.ts';
import { openPlace } from '../../expression/check-target.ts';
import { itemDestination } from '../../expression/destination.ts';
import { itemsPath } from '../../expression/paths.ts';
import { forget } from '../../expression/scope.ts';
import { keptCode } from '../../expression/typed.ts';
import type { AddItemAction } from '../../project/model.ts';
import { translateMapping } from '../mapping.ts';
import type { ActionDefinition } from './definition.ts';
import { countChange, listTarget, store } from './store.ts';

export const addItem: ActionDefinition<AddItemAction> = {
  title: 'Add item to List',
  help: 'Puts a value at the end of a list.',
  shape: ({ text, mapping }) => ({ list: text, item: mapping }),
  create: () => ({ kind: 'addItem', list: '', item: '' }),
  blocks: undefined,
  writes: ({ list, item }) => ({ text: list, part: 'items', by: 'mapping', key: 'item', mapping: item }),
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const target = listTarget(site, action.list);
    const destination = target && itemDestination(target.destination);
    const item = translateMapping(translator, {
      at: site.pointer('item'),
      mapping: action.item,
      scope,
      destination,
    });
    if (!target || !destination) return store(site, undefined, item);

    const { variable, steps } = target;
    const [evaluation, held] = translator.hold(keptCode(item, variable.changing - steps.length - 1));
    const { approach, container } = openPlace(translator.environment, target);
    const code = statements([
      evaluation,
      ...approach,
      js`${container}.push(${held});`,
      countChange(target),
      translator.tracing.write(
        site.at,
        variable.name,
        [...steps, js`${container}.length - 1`],
        destination.type,
        held,
      ),
      site.stepped(),
    ]);
    return { code, scope: forget(scope, [itemsPath(target.path)]) };
  },
};
