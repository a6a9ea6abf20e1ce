// Parameters from the path, the query, headers and cookies, as the JSON that their types ask for.
import { parseCookie } from 'cookie';
import { type Json, type Options, parseJson, raise } from '../engine/json/index.ts';
import { isJsonParameter, type WireInput } from '../engine/project/index.ts';
import { fitsType, readConverted } from '../engine/runtime/index.ts';
import { resolve, type Type } from '../engine/types/index.ts';
import { type RoutedRequest, headerOf } from './messages.ts';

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

/** The parameters of one request. Its query and its cookies are parsed only where an input needs them. */
export class Parameters {
  private query?: URLSearchParams;
  private cookies?: Record<string, string | undefined>;

  constructor(
    private readonly call: RoutedRequest,
    private readonly options: Options,
  ) {}

  /** Undefined where the request does not have it. */
  read(input: WireInput): Json | undefined {
    const texts = this.textsOf(input);
    return texts.length === 0 ? undefined : jsonOfTexts(input, texts, this.options);
  }

  private textsOf({ source, key }: WireInput): string[] {
    const { pathValues, query, headers } = this.call;
    if (source === 'query') return (this.query ??= new URLSearchParams(query)).getAll(key);
    let text: string | undefined;
    if (source === 'path') text = pathValues.get(key);
    else if (source === 'header') text = headerOf(headers, key.toLowerCase());
    else text = (this.cookies ??= parseCookie(headerOf(headers, 'cookie') ?? ''))[key];
    return text === undefined ? [] : [text];
  }
}

/** A list repeats its key in a query, and has commas between its items anywhere else. */
function jsonOfTexts({ type, source }: WireInput, texts: readonly string[], options: Options): Json {
  const [text = ''] = texts;
  const resolved = resolve(type);
  const isJson = isJsonParameter(type);
  if (resolved.kind === 'list' && !isJson) {
    const items = source === 'query' ? texts : text.split(source === 'header' ? /\s*,\s*/ : ',');
    return items.map((item) => jsonOfText(resolved.items, item, options));
  }
  if (texts.length > 1) raise('wrong-type', `The value is given ${texts.length} times, but it is no list.`);
  return isJson ? parseJson(text) : jsonOfText(type, text, options);
}
