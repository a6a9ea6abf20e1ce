import * as z from 'zod/mini';
import { js } from '../../code/index.ts';
import { fresh, jsonCode } from '../../expression/typed.ts';
import type { RequestAction } from '../../project/model.ts';
import { RESPONSE, STRING } from '../../types/model.ts';
import { translateMapping } from '../mapping.ts';
import { wireValuesCode } from '../wire-values.ts';
import type { ActionDefinition } from './definition.ts';
import { storeResult } from './store.ts';

export const request: ActionDefinition<RequestAction> = {
  title: 'HTTP request',
  help: 'Calls a web address and keeps its reply.',
  shape: ({ text, mapping, table }) => ({
    method: text,
    url: text,
    query: z.optional(table(text)),
    headers: z.optional(table(text)),
    body: z.optional(mapping),
    target: text,
    timeoutSeconds: z.optional(z.number().check(z.positive())),
    maxReplyBytes: z.optional(z.int().check(z.positive())),
    sampleReply: z.optional(text),
  }),
  create: () => ({ kind: 'request', method: 'GET', url: '', target: '' }),
  blocks: undefined,
  writes: ({ target, url }) => ({ text: target, part: 'value', by: 'result', reads: url }),
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: true,
  previewKeys: ['sampleReply'],
  translate(action, site) {
    const { translator, scope } = site;
    const { environment } = translator;
    const { method, timeoutSeconds, maxReplyBytes, sampleReply } = action;
    if (!/^[A-Za-z]+$/.test(method)) {
      const message = `"${method}" is not an HTTP method. Use one such as GET or POST.`;
      translator.report({ code: 'invalid-project', at: site.pointer('method'), message });
    }
    const destination = { type: STRING, label: 'The URL' };
    const url = translator.expression({ at: site.pointer('url'), text: action.url, scope, destination })
      .result.code;
    const query = wireValuesCode(translator, site.pointer('query'), action.query, scope);
    const headers = wireValuesCode(translator, site.pointer('headers'), action.headers, scope);
    const body =
      action.body === undefined
        ? undefined
        : jsonCode(
            environment,
            translateMapping(translator, { at: site.pointer('body'), mapping: action.body, scope }),
          );
    const hosts = environment.unit.constant(environment.project.hosts ?? []);
    const sending = js`(await run.host.request({
at: ${site.at}, method: ${method}, url: ${url}, query: ${query}, headers: ${headers}, body: ${body},
hosts: ${hosts}, timeoutSeconds: ${timeoutSeconds}, maxReplyBytes: ${maxReplyBytes}, sampleReply: ${sampleReply},
}))`;
    return storeResult(site, action.target, fresh(RESPONSE, js`rt.responseOf(${sending})`));
  },
};
