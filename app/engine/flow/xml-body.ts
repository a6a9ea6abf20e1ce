// A request's body as XML text, which is written in the flow's own code because only that knows the body's type.
import { type Code, js } from '../code/index.ts';
import { calleeCode } from '../expression/check-call.ts';
import type { Environment, Typed } from '../expression/typed.ts';
import { withXml, xmlOfRoot } from '../formats/xml/annotation.ts';
import { functionsNamed } from '../functions/catalog.ts';
import { formatOfMedia, mediaOf } from '../http/media.ts';
import { isWord } from '../json/names.ts';
import type { RequestAction } from '../project/model.ts';
import { resolve, withoutNull } from '../types/model.ts';

/** A Content-Type whose expression starts with its text, written out. */
function isLabelledXml({ headers }: RequestAction): boolean {
  const [, label = ''] = [...(headers ?? [])].find(([name]) => name.toLowerCase() === 'content-type') ?? [];
  return formatOfMedia(mediaOf(/^\s*["']([^"']*)/.exec(label)?.[1] ?? '')) === 'xml';
}

/** Undefined unless the request is labelled XML and its body is an object or a list. The root is named as an output's is. */
export function xmlBodyCode(environment: Environment, action: RequestAction, body: Typed): Code | undefined {
  const [writer] = functionsNamed('toXmlText');
  const type = withoutNull(body.type);
  if (!writer || !isLabelledXml(action) || !['object', 'dictionary', 'list'].includes(resolve(type).kind))
    return undefined;
  const variable = typeof action.body === 'string' && isWord(action.body) ? action.body : undefined;
  const receiver = withXml(type, { name: xmlOfRoot(type)?.name ?? variable });
  return js`${calleeCode(environment, writer, { receiver, args: [], options: environment.options }, [])}(${body.code})`;
}
