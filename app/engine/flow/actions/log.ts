import { js, statements } from '../../code/index.ts';
import { jsonCode, keptCode } from '../../expression/typed.ts';
import type { LogAction } from '../../project/model.ts';
import { translateMapping } from '../mapping.ts';
import type { ActionDefinition } from './definition.ts';

export const log: ActionDefinition<LogAction> = {
  title: 'Display on console',
  help: 'Shows a value in the console, to see what is going on.',
  shape: ({ mapping }) => ({ value: mapping }),
  create: () => ({ kind: 'log', value: '' }),
  blocks: undefined,
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const value = translateMapping(translator, { at: site.pointer('value'), mapping: action.value, scope });
    const json = jsonCode(translator.environment, { ...value, code: keptCode(value) });
    return { code: statements([js`run.host.log(${json}, ${site.at});`, site.stepped()]), scope };
  },
};
