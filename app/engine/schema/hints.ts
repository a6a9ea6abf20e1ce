// Guesses at sharper types than inference gives. Each is a pass of its own over the sample values at one place, and
// none changes anything until the user takes it.
import { formatDefinition } from '../formats/catalog.ts';
import { givesEvidence } from '../formats/table/cell-reader.ts';
import { parseNumber } from '../json/numbers.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { describeType } from '../types/describe.ts';
import { inferType } from '../types/infer.ts';
import { BOOLEAN, DATE, DATE_TIME, dictionaryOf, GUID, NUMBER, type Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { innerTypesOf, type TypePath, walkType } from '../types/paths.ts';
import { retype } from './edits.ts';
import { fits } from './fits.ts';
import { replaceValuesAt, valuesAt, valuesUnder } from './sample-values.ts';
import {
  columnReader,
  dateWaysOf,
  looksLikeDay,
  looksLikeMoment,
  looksLikeNumber,
  numberWaysOf,
  type SampleForm,
} from './spelled-columns.ts';

export interface Hint {
  path: TypePath;
  /** What the place becomes. */
  type: Type;
  /** For a button, such as "Make it a Date". */
  title: string;
  /** Why it is offered, as a sentence. */
  reason: string;
  /** What else changes, where anything does. */
  caution?: string;
  /** Turns a sample's value into one that fits, where the samples hold it as text. */
  rewrite?: (value: Json) => Json;
}

type Guess = Pick<Hint, 'type' | 'reason' | 'rewrite'>;

interface TextPass {
  type: Type;
  looksRight: RegExp;
  noun: string;
  /** Present where the type is not written as text. */
  read?: (text: string) => Json;
}

const GUID_TEXT = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

const TEXT_PASSES: TextPass[] = [
  { type: GUID, noun: 'a GUID', looksRight: GUID_TEXT },
  { type: DATE, noun: 'a date', looksRight: /^\d{4}-\d\d-\d\d$/ },
  { type: DATE_TIME, noun: 'a date with a time', looksRight: /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/i },
  {
    type: BOOLEAN,
    noun: 'true or false',
    looksRight: /^(?:true|false)$/i,
    read: (text) => text.toLowerCase() === 'true',
  },
  // Leading zeros mark a code, such as a postcode, which a number would spoil.
  { type: NUMBER, noun: 'a number', looksRight: /^-?(?:0|[1-9]\d{0,99})(?:\.\d{1,99})?$/, read: parseNumber },
];

const SPELLED_PASSES = [
  { type: NUMBER, noun: 'a number', looksRight: looksLikeNumber },
  { type: DATE, noun: 'a date', looksRight: looksLikeDay },
  { type: DATE_TIME, noun: 'a date with a time', looksRight: looksLikeMoment },
];

interface TextSource {
  /** True where everything is text, as in CSV and XML, and an empty cell is no value. */
  isTable: boolean;
  form?: SampleForm;
}

/** False where the form says that the sample came from a format that has only plain spellings. */
const maySpell = ({ isTable, form }: TextSource): boolean =>
  isTable && (form?.format === undefined || formatDefinition(form.format).structure === 'table');

function passFor(texts: string[], source: TextSource): Omit<TextPass, 'looksRight'> | undefined {
  const plain = TEXT_PASSES.find(({ type, looksRight, read }) =>
    texts.every((text) => looksRight.test(text) && (read ? source.isTable : fits(type, text))),
  );
  // A plain `1.000` may be a thousand.
  if (!maySpell(source) || (plain && plain.type !== NUMBER)) return plain;
  for (const { looksRight, ...pass } of SPELLED_PASSES) {
    const read = texts.every(looksRight) && columnReader(texts, pass.type, source.form);
    if (read) return { ...pass, read };
  }
  return undefined;
}

/** A column such as `1.000` does not show its own decimal mark, and without a form nothing else does. */
function pointWarning(texts: readonly string[], form: SampleForm | undefined): string {
  if (form?.decimal !== undefined || texts.some((text) => /^(?:first|second)$/.test(numberWaysOf(text))))
    return '';
  const doubtful = texts.find((text) => numberWaysOf(text) === 'ambiguous');
  if (doubtful === undefined) return '';
  return ` The point in ${doubtful} is taken as a decimal point; in a CSV file with decimal commas it marks thousands.`;
}

function rewriterOf(texts: readonly string[], read: TextPass['read']): (value: Json) => Json {
  const known = new Set(texts);
  return (value) => {
    if (value === '') return null;
    return typeof value === 'string' && read && known.has(value) ? read(value) : value;
  };
}

function guessFromText(values: readonly Json[], source: TextSource): Guess | undefined {
  const given = values.filter((value) => value !== null && !(source.isTable && value === ''));
  const texts = given.filter((value) => typeof value === 'string');
  const pass = texts.length > 0 && texts.length === given.length && passFor(texts, source);
  if (!pass) return undefined;

  const hasBlanks = values.includes('');
  return {
    type: hasBlanks ? makeNullable(pass.type) : pass.type,
    reason: `Every sample value is ${pass.noun}.${pass.type === NUMBER ? pointWarning(texts, source.form) : ''}`,
    ...((hasBlanks || pass.read) && { rewrite: rewriterOf(texts, pass.read) }),
  };
}

const ID_KEYS = [
  GUID_TEXT,
  /^\d[\d.:T-]*$/,
  /^[a-z]{1,12}(?:[-_:]\d+|\d{3,})$/i,
  /^(?:[a-z]+_)?(?=.*\d.*\d)[\da-z]{10,}$/i,
  /^\S+@\S+$/,
];

function guessDictionary(keys: string[], values: readonly Json[]): Guess | undefined {
  const isKeyedByIds = keys.every((key) => ID_KEYS.some((id) => id.test(key)));
  if (!isKeyedByIds || (keys.length < 2 && !GUID_TEXT.test(keys[0] ?? ''))) return undefined;
  const entries = values.filter(isJsonObject).flatMap((object) => [...object.values()]);
  const type = inferType(entries);
  if (type.kind === 'json') return undefined;
  return { type: dictionaryOf(type), reason: 'Its keys look like ids, so other data will have other keys.' };
}

/** True where some column is still text, and the samples could have come from CSV or XML. */
function isTabular(root: Type): boolean {
  const top = root.kind === 'list' ? root.items : root;
  if (top.kind !== 'object') return false;
  let onlyText = true;
  walkType(top, ({ kind }) => {
    onlyText &&= kind !== 'number' && kind !== 'boolean';
  });
  // Taking one hint gives a table a typed column, which must not end the hints for its other columns.
  return (
    onlyText ||
    (root.kind === 'list' && innerTypesOf(top).every(([, column]) => innerTypesOf(column).length === 0))
  );
}

/** The sharper types that the samples allow, parents first. Named types are left alone, since others share them. */
export function hintsFor(root: Type, samples: readonly Json[], form?: SampleForm): Hint[] {
  const isTable = isTabular(root);
  const guessAt = (type: Type, values: readonly Json[]): Guess | undefined => {
    if (type.kind === 'string') return guessFromText(values, { isTable, form });
    return type.kind === 'object' ? guessDictionary([...type.fields.keys()], values) : undefined;
  };
  const hintsAt = (type: Type, values: readonly Json[], path: TypePath): Hint[] => {
    if (type.kind === 'named' || values.length === 0) return [];
    const guess = guessAt(type, values);
    if (!guess)
      return innerTypesOf(type).flatMap(([step, child]) =>
        hintsAt(child, valuesUnder(type, step, values), [...path, step]),
      );
    const name =
      guess.type.kind === 'dictionary' ? 'Dictionary' : describeType({ ...guess.type, nullable: false });
    const caution =
      'The samples are rewritten to match. CSV and XML input will fit; JSON that holds it as text will not.';
    return [
      {
        ...guess,
        path,
        type: retype(type, guess.type),
        title: `Make it a ${name}`,
        ...(guess.rewrite && { caution }),
      },
    ];
  };
  return hintsAt(root, samples, []);
}

/** A table's sample, with the text in each column that `root` already types read as that type where it can be. */
export function withColumnsRead(root: Type, sample: Json, form?: SampleForm): Json {
  const columnsIn = (type: Type, path: TypePath): [Type, TypePath][] => {
    if (type.kind === 'named') return [];
    const children = innerTypesOf(type);
    return children.length === 0
      ? [[type, path]]
      : children.flatMap(([step, child]) => columnsIn(child, [...path, step]));
  };
  return columnsIn(root, []).reduce((json, [type, path]) => {
    const { kind } = type;
    if (kind === 'string' || kind === 'json') return json;
    const values = valuesAt(root, path, [json]);
    if (givesEvidence(type) && maySpell({ isTable: true, form })) {
      const texts = values.filter((value) => typeof value === 'string').filter((text) => text !== '');
      const read = columnReader(texts, type, form);
      return read && values.some((value) => typeof value === 'string')
        ? replaceValuesAt(root, path, json, rewriterOf(texts, read))
        : json;
    }
    const guess = guessFromText(values, { isTable: true, form });
    const isOfType = guess?.type.kind === (kind === 'integer' ? 'number' : kind);
    return isOfType && guess.rewrite ? replaceValuesAt(root, path, json, guess.rewrite) : json;
  }, sample);
}

/** What a text could be hinted as; undefined for ordinary text. Equal answers give equal hints. */
export function lookOfText(text: string): string | undefined {
  if (text === '') return 'blank';
  const plain = TEXT_PASSES.find(
    ({ type, looksRight, read }) => looksRight.test(text) && (read ?? fits(type, text)),
  );
  const ways = [numberWaysOf(text), dateWaysOf(text)];
  return plain || ways.some((way) => way !== 'none')
    ? [plain?.noun, ...ways, looksLikeMoment(text)].join()
    : undefined;
}
