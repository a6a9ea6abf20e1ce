// XML samples as JSON, all of one shape, and the type that they show.
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import type { Json } from '../../json/values.ts';
import { type Field, isSimple, JSON_TYPE, listOf, resolve, type Type } from '../../types/model.ts';
import type { Notify, Parsed, ReadContext } from '../codec.ts';
import { withXml, xmlNameOfKey, xmlOf, xmlOfKey } from './annotation.ts';
import { inferXmlType } from './infer.ts';
import { keysOf } from './keys.ts';
import { identityOf, TEXT_KEY } from './names.ts';
import { readXml } from './read.ts';
import { parseXmlTree, type XmlItem } from './tree.ts';

/**
 * An inferred type under the keys that a known type has for the same names, with that type's lists, and with its
 * simple types where `takesKinds` is set.
 */
function inTermsOf(known: Type, inferred: Type, takesKinds: boolean): Type {
  const resolved = resolve(known);
  if (resolved.kind === 'json') return inferred;
  const { annotations, nullable } = inferred;
  const traits = { ...(annotations && { annotations }), ...(nullable && { nullable }) };
  if (inferred.kind === 'list')
    return {
      ...inferred,
      items: inTermsOf(resolved.kind === 'list' ? resolved.items : known, inferred.items, takesKinds),
    };
  if (resolved.kind === 'list')
    return { ...listOf(inTermsOf(resolved.items, inferred, takesKinds)), annotations };
  const keys = keysOf(known);
  if (inferred.kind !== 'object') {
    if (!keys) return takesKinds && isSimple(known) ? { ...known, ...traits } : inferred;
    const text = { type: inTermsOf(keys.text?.type ?? JSON_TYPE, inferred, takesKinds), required: false };
    return { kind: 'object', fields: new Map([[TEXT_KEY, text]]), extras: 'ignore', ...traits };
  }
  const fields = new Map<string, Field>();
  for (const [spelled, field] of inferred.fields) {
    const name = xmlNameOfKey(spelled, xmlOfKey(field.type));
    const identity = identityOf({ ...name, namespace: name.namespace ?? '' });
    const [match] = keys?.named({ identity, key: spelled }) ?? [];
    if (!match || (match.key !== spelled && inferred.fields.has(match.key))) {
      fields.set(spelled, field);
      continue;
    }
    const type = inTermsOf(match.type, field.type, takesKinds);
    const { local, prefix } = name;
    const own =
      match.key === spelled ? type : withXml(type, { name: local, prefix: xmlOf(type)?.prefix ?? prefix });
    fields.set(match.key, { ...field, type: own });
  }
  return { ...inferred, fields };
}

function readAll(roots: XmlItem[], type: Type): { parsed: Parsed[]; notices: string[] } {
  const notices: string[] = [];
  const notify: Notify = (notice) => notices.push(notice);
  return { parsed: roots.map((root) => readXml(root, { type, options: DEFAULT_OPTIONS, notify })), notices };
}

/** Reads texts together, in the shape that all have in common. */
export function readXmlSamples(
  texts: readonly string[],
  known: Type | undefined,
  notify: Notify,
): { samples: Json[]; type: Type } {
  const [first, ...rest] = texts.map(parseXmlTree);
  if (!first) return { samples: [], type: JSON_TYPE };
  const roots: [XmlItem, ...XmlItem[]] = [first, ...rest];
  const inferred = inferXmlType(roots, notify);
  const readWith = (takesKinds: boolean): ReturnType<typeof readAll> & { type: Type } => {
    const type = known && resolve(known).kind !== 'list' ? inTermsOf(known, inferred, takesKinds) : inferred;
    return { type, ...readAll(roots, type) };
  };
  // A text that the known type cannot read stays text, so that the misfit can be shown.
  const typed = readWith(true);
  const { type, parsed, notices } = typed.parsed.some(({ problems }) => problems.length > 0)
    ? readWith(false)
    : typed;
  for (const notice of notices) notify(notice);
  return { samples: parsed.map(({ json }) => json), type };
}

/** One sample, read by the type that it shows. */
export const readXmlSample = (root: XmlItem, context: ReadContext): Parsed =>
  readXml(root, { ...context, type: inferXmlType([root], context.notify) });
