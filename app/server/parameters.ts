// Parameters from the path, the query, headers and cookies, as the JSON that their types ask for.
// A list is split before its items are decoded, so that an escaped comma is part of an item (RFC 3986, 2.4).
import { isUtf8 } from 'node:buffer';
import { type Json, type Options, parseJson, raise } from '../engine/json/index.ts';
import { isJsonParameter, type WireInput } from '../engine/project/index.ts';
import { fitsType, readConverted } from '../engine/runtime/index.ts';
import { resolve, type Type } from '../engine/types/index.ts';
import { type RoutedRequest, headerOf } from './messages.ts';

/** An item of a header's list. A comma between quotes belongs to it, and empty items do not count (RFC 9110, 5.6). */
const HEADER_ITEM = /(?:"(?:[^"\\]|\\.)*"|[^,])+/g;

/** Text that is not of its type stays text, so that the check of the input names it. */
function jsonOfText(type: Type, text: string, options: Options): Json {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case 'boolean':
    case 'number':
    case 'integer':
    case 'timeStamp':
      return (readConverted(resolved, text, options.timeZone) as Json | undefined) ?? text;
    case 'oneOf': {
      const readings = resolved.variants.map((variant) => ({
        variant,
        json: jsonOfText(variant, text, options),
      }));
      return readings.find(({ variant, json }) => fitsType(variant, json, options))?.json ?? text;
    }
    default:
      return text;
  }
}

/** Node gives each byte of a header as one character. They are read as UTF-8 where they are that. */
function textOfBytes(latin1: string): string {
  const bytes = /[\x80-\xff]/.test(latin1) ? Buffer.from(latin1, 'latin1') : undefined;
  return bytes && isUtf8(bytes) ? bytes.toString() : latin1;
}

function tryUnescape(text: string): string | undefined {
  try {
    return decodeURIComponent(textOfBytes(text));
  } catch {
    return undefined;
  }
}

const unescaped = (text: string): string =>
  tryUnescape(text) ??
  raise(
    'wrong-type',
    'The value has a % that does not stand for a character in UTF-8. Write % itself as %25.',
  );

/** Values by name, in their order and still escaped. */
function pairsOf(entries: readonly string[], nameOf: (written: string) => string): Map<string, string[]> {
  const pairs = new Map<string, string[]>();
  for (const entry of entries) {
    const [written = '', value = ''] = entry.split(/=(.*)/s);
    const name = nameOf(written);
    const values = pairs.get(name) ?? [];
    pairs.set(name, values);
    values.push(value);
  }
  return pairs;
}

/** The parameters of one request. Its query and its cookies are parsed only where an input needs them. */
export class Parameters {
  private query?: Map<string, string[]>;
  private cookies?: Map<string, string[]>;

  constructor(
    private readonly call: RoutedRequest,
    private readonly options: Options,
  ) {}

  /** Undefined where the request does not have it. */
  read(input: WireInput): Json | undefined {
    const { type } = input;
    const resolved = resolve(type);
    const isJson = isJsonParameter(type);
    const itemType = resolved.kind === 'list' && !isJson ? resolved.items : undefined;
    const texts = this.textsOf(input, itemType !== undefined);
    if (!texts) return undefined;
    if (itemType) return texts.map((item) => jsonOfText(itemType, item, this.options));
    const [text = ''] = texts;
    if (texts.length > 1) raise('wrong-type', `The value is given ${texts.length} times, but it is no list.`);
    return isJson ? parseJson(text) : jsonOfText(type, text, this.options);
  }

  /** A list repeats its key in a query, and has commas between its items anywhere else. */
  private textsOf({ source, key }: WireInput, isList: boolean): string[] | undefined {
    const { pathValues, query, headers } = this.call;
    if (source === 'query') {
      this.query ??= pairsOf(query.replaceAll('+', ' ').split('&'), (name) => tryUnescape(name) ?? name);
      return this.query.get(key)?.map(unescaped);
    }
    if (source === 'header') {
      const header = headerOf(headers, key.toLowerCase());
      if (header === undefined) return undefined;
      const text = textOfBytes(header);
      return isList
        ? Array.from(text.match(HEADER_ITEM) ?? [], (item) => item.trim()).filter(Boolean)
        : [text];
    }
    const text = source === 'path' ? pathValues.get(key) : this.cookie(key);
    if (text === undefined) return undefined;
    return (isList ? text.split(',').filter(() => text !== '') : [text]).map(unescaped);
  }

  /** Of several with one name, a browser sends the most specific first (RFC 6265, 5.4). */
  private cookie(name: string): string | undefined {
    const entries = (): string[] =>
      (headerOf(this.call.headers, 'cookie') ?? '').split(';').filter((entry) => entry.includes('='));
    this.cookies ??= pairsOf(entries(), (written) => written.trim());
    return this.cookies
      .get(name)?.[0]
      ?.trim()
      .replace(/^"(.*)"$/, '$1');
  }
}
