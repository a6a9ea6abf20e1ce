import type { AssignAction } from '../../project/model.ts';
import { translateMapping } from '../mapping.ts';
import type { ActionDefinition } from './definition.ts';
import { store } from './store.ts';

export const assign: ActionDefinition<AssignAction> = {
  title: 'Assign',
  help: 'Sets a variable, or a key inside one.',
  shape: ({ text, mapping }) => ({ target: text, value: mapping }),
  create: () => ({ kind: 'assign', target: '', value: '' }),
  blocks: undefined,
  writes: ({ target, value }) => ({
    text: target,
    part: 'value',
    by: 'mapping',
    key: 'value',
    mapping: value,
  }),
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const target = translator.target(site.pointer('target'), action.target, scope);
    const request = {
      at: site.pointer('value'),
      mapping: action.value,
      scope,
      destination: target?.destination,
    };
    return store(site, target, translateMapping(translator, request));
  },
};
