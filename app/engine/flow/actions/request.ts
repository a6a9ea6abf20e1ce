import * as z from 'zod/mini';
import { js } from '../../code/index.ts';
import { literalText, type Node, ungroup } from '../../expression/ast.ts';
import { fresh, jsonCode } from '../../expression/typed.ts';
import { countDotSegments } from '../../http/wire-text.ts';
import type { RequestAction } from '../../project/model.ts';
import { resolve, RESPONSE, STRING } from '../../types/model.ts';
import { translateMapping } from '../mapping.ts';
import { wireValuesCode } from '../wire-values.ts';
import { xmlBodyCode } from '../xml-body.ts';
import type { ActionDefinition } from './definition.ts';
import { storeResult } from './store.ts';

/** The address with a letter in the place of each value that is not written out. */
function writtenAddress(written: Node): string {
  const node = ungroup(written);
  if (node.kind === 'binary' && node.operator === '+')
    return writtenAddress(node.left) + writtenAddress(node.right);
  return literalText(node) ?? 'x';
}

const ownDotSegments = (url: Node): number => countDotSegments(writtenAddress(url));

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
    retries: z.optional(z.int().check(z.nonnegative())),
    sampleReply: z.optional(text),
    sampleReplies: z.optional(z.array(text)),
  }),
  create: () => ({ kind: 'request', method: 'GET', url: '', target: '' }),
  blocks: undefined,
  writes: ({ target, url }) => ({ text: target, part: 'value', by: 'result', reads: url }),
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: true,
  previewKeys: ['sampleReply', 'sampleReplies'],
  translate(action, site) {
    const { translator, scope } = site;
    const { environment } = translator;
    const { method, timeoutSeconds, maxReplyBytes, retries, sampleReply, sampleReplies } = action;
    if (!/^[A-Za-z]+$/.test(method)) {
      const message = `"${method}" is not an HTTP method. Use one such as GET or POST.`;
      translator.report({ code: 'invalid-project', at: site.pointer('method'), message });
    }
    const destination = { type: STRING, label: 'The URL' };
    const url = translator.expression({ at: site.pointer('url'), text: action.url, scope, destination });
    const query = wireValuesCode(translator, site.pointer('query'), action.query, scope);
    const headers = wireValuesCode(translator, site.pointer('headers'), action.headers, scope);
    const value =
      action.body === undefined
        ? undefined
        : translateMapping(translator, { at: site.pointer('body'), mapping: action.body, scope });
    const body = value && (xmlBodyCode(environment, action, value) ?? jsonCode(environment, value));
    const bodyType = value && resolve(value.type);
    const spelling = bodyType?.kind === 'binary' ? bodyType.encoding : undefined;
    const hosts = environment.unit.constant(environment.project.hosts ?? []);
    const sending = js`(await run.host.request({
at: ${site.at}, method: ${method}, url: ${url.result.code}, ownDotSegments: ${ownDotSegments(url.site.node)},
query: ${query}, headers: ${headers}, body: ${body}, bodySpelling: ${spelling},
hosts: ${hosts}, timeoutSeconds: ${timeoutSeconds}, maxReplyBytes: ${maxReplyBytes}, retries: ${retries},
sampleReply: ${sampleReply}, sampleReplies: ${sampleReplies && environment.unit.constant(sampleReplies)},
}))`;
    return storeResult(site, action.target, fresh(RESPONSE, js`rt.responseOf(${sending})`));
  },
};
