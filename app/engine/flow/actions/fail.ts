import * as z from 'zod/mini';
import { js, statements } from '../../code/index.ts';
import { jsonCode } from '../../expression/typed.ts';
import type { FailAction } from '../../project/model.ts';
import { STRING } from '../../types/model.ts';
import { translateMapping } from '../mapping.ts';
import type { ActionDefinition } from './definition.ts';

export const fail: ActionDefinition<FailAction> = {
  title: 'Fail',
  help: 'Ends the run with an error.',
  shape: ({ text, mapping }) => ({ message: text, status: z.optional(z.int()), body: z.optional(mapping) }),
  create: () => ({ kind: 'fail', message: '' }),
  blocks: undefined,
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: ({ status, body }) => ({
    status,
    body: body === undefined ? undefined : { key: 'body', mapping: body },
  }),
  declares: [],
  waits: false,
  translate({ message, status, body }, site) {
    const { translator, scope } = site;
    const destination = { type: STRING, label: 'The message', takesNull: true };
    const text = translator.expression({
      at: site.pointer('message'),
      text: message,
      scope,
      destination,
    }).result;
    const value =
      body === undefined
        ? undefined
        : translateMapping(translator, { at: site.pointer('body'), mapping: body, scope });
    if (status !== undefined && (status < 200 || status > 599)) {
      const complaint = `${status} is not an HTTP status. Use one from 200 to 599, such as 400 or 404.`;
      translator.report({ code: 'invalid-project', at: site.pointer('status'), message: complaint });
    }
    const json = value && jsonCode(translator.environment, value);
    const [making, failure] = translator.hold(js`new rt.FlowFailure(${text.code}, ${status}, ${json})`);
    return {
      code: statements([making, site.stepped(), js`throw ${failure};`]),
      scope: { ...scope, ended: true },
    };
  },
};
