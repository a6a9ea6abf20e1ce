// Text to the JSON of a declared type, for every source that has only text: cells, elements and arguments.
import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { numberFromText } from '../json/numbers.ts';
import type { Options } from '../json/options.ts';
import type { Json } from '../json/values.ts';
import type { Complaint } from '../runtime/faults.ts';
import { fitsType } from '../runtime/read.ts';
import { readExact, wrongType } from '../runtime/read-simple.ts';
import { type BinaryType, type OneOfType, resolve, type SimpleType, type Type } from '../types/model.ts';

/** Why a text is not of its type. */
export class Unreadable {
  constructor(readonly complaint: Complaint) {}
}

/** How one source writes numbers, dates and Booleans. Each is given trimmed text; undefined means "not one". */
export interface Spelling {
  number(text: string): Json | Unreadable | undefined;
  /** Gives ISO 8601. */
  date(text: string, kind: 'date' | 'dateTime'): string | Unreadable | undefined;
  boolean(text: string): boolean | undefined;
}

export const PLAIN_SPELLING: Spelling = {
  number: numberFromText,
  date: (text) => text,
  boolean: (text) => (/^(?:true|false)$/i.test(text) ? text.length === 'true'.length : undefined),
};

function spelled(
  type: SimpleType | BinaryType,
  text: string,
  spelling: Spelling,
): Json | Unreadable | undefined {
  switch (type.kind) {
    case 'number':
    case 'integer':
    case 'timeStamp':
      return spelling.number(text);
    case 'boolean':
      return spelling.boolean(text);
    case 'date':
    case 'dateTime':
      return spelling.date(text, type.kind);
    case 'binary':
      return text.replace(/[\r\n]\s*/g, '');
    default:
      return text;
  }
}

function refusal(type: SimpleType | BinaryType, text: string): Unreadable {
  if (type.kind === 'boolean') return new Unreadable(wrongType(type, text, 'Write true or false.'));
  if (!['number', 'integer', 'timeStamp'].includes(type.kind)) return new Unreadable(wrongType(type, text));
  const advice = ', or read it as a String and convert it in the flow';
  return new Unreadable({ ...wrongType(type, text, `Write only the number${advice}.`), advice: [advice] });
}

export class TextReader {
  constructor(
    private readonly options: Options,
    private readonly spelling: Spelling = PLAIN_SPELLING,
  ) {}

  /** A String and Json keep the text as it is. A list or an object is read from JSON text. */
  read(declared: Type, text: string): Json | Unreadable {
    const type = resolve(declared);
    switch (type.kind) {
      case 'string':
      case 'json':
      case 'unknown':
      case 'null':
        return text;
      case 'oneOf':
        return this.readVariant(type, text);
      case 'list':
      case 'object':
      case 'dictionary':
        return this.readNested(type, text);
      default:
        return this.readSimple(type, text);
    }
  }

  private readSimple(type: SimpleType | BinaryType, text: string): Json | Unreadable {
    try {
      const json = spelled(type, text.trim(), this.spelling);
      if (json instanceof Unreadable) return json;
      if (json === undefined) return refusal(type, text);
      const isRead = readExact(type, json, this.options.timeZone) !== undefined;
      return isRead ? json : new Unreadable(wrongType(type, json));
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return new Unreadable({ code: error.problems[0].code, text: `cannot be read. ${error.message}` });
    }
  }

  private readNested(type: Type, text: string): Json | Unreadable {
    try {
      return parseJson(text);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      if (error.problems[0].code !== 'limit')
        return new Unreadable(wrongType(type, text, 'Write it as JSON.'));
      return new Unreadable({ code: 'limit', text: `cannot be read. ${error.message}` });
    }
  }

  /** The first variant that can read the text does, but a code such as `007` stays text where it may. */
  private readVariant(type: OneOfType, text: string): Json {
    if (/^0\d/.test(text) && fitsType(type, text, this.options)) return text;
    for (const variant of type.variants) {
      const json = this.read(variant, text);
      if (!(json instanceof Unreadable) && fitsType(variant, json, this.options)) return json;
    }
    return text;
  }
}
