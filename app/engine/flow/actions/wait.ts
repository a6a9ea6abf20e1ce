import { js, statements } from '../../code/index.ts';
import type { WaitAction } from '../../project/model.ts';
import { NUMBER } from '../../types/model.ts';
import type { ActionDefinition } from './definition.ts';

export const wait: ActionDefinition<WaitAction> = {
  title: 'Wait',
  help: 'Pauses the run, such as between requests. Previews and tests do not wait.',
  shape: ({ text }) => ({ seconds: text }),
  create: () => ({ kind: 'wait', seconds: '1' }),
  blocks: undefined,
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: true,
  translate(action, site) {
    const { translator, scope } = site;
    const destination = { type: NUMBER, label: 'The number of seconds' };
    const seconds = translator.expression({
      at: site.pointer('seconds'),
      text: action.seconds,
      scope,
      destination,
    });
    return { code: statements([js`await run.wait(${seconds.result.code});`, site.stepped()]), scope };
  },
};
