// Random types, each with texts that mostly fit it, in the spellings that could trip a reader.
import fc from 'fast-check';
import { DEFAULT_OPTIONS } from '../../../json/options.ts';

/** A schema, and a maker of JSON texts for it. */
export interface Case {
  schema: object;
  text: fc.Arbitrary<string>;
}

const KEYS = ['a', 'b', 'ab', '', '2', '1', '__proto__', 'toString', '$extras', 'then', 'é"\\', '😀'];

const digits = (most: number) => fc.stringMatching(new RegExp(`^\\d{1,${most}}$`));
const sign = fc.constantFrom('', '', '-');
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const whole = joined(
  sign,
  fc.oneof(fc.nat(20), fc.maxSafeNat(), fc.bigInt({ min: 0n, max: 10n ** 22n })).map(String),
);

export const numberText = fc.oneof(
  whole,
  joined(sign, fc.nat(5000).map(String), fc.constant('.'), digits(3)),
  joined(whole, fc.constant('.'), digits(18)),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.constantFrom('-0', '-0.0', '1.50', '12.0', '1e2', '1E-7', '0.00000001', '2147483648', '1e400', '1e7000'),
);

const escapeAll = (text: string) =>
  `"${text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
const spelled = (text: string) => fc.constantFrom(...Array(3).fill(JSON.stringify(text)), escapeAll(text));
const oneOfTexts = (...texts: string[]) => fc.constantFrom(...texts).chain(spelled);
const stringText = fc
  .oneof(
    fc.string({ maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('12', 'true', '\ud800', '\ufeff', '€,'),
  )
  .chain(spelled);
const booleanText = fc.constantFrom('true', 'false');
const space = fc.constantFrom('', '', '', '', ' ', '\r\n\t');
const padded = (text: fc.Arbitrary<string>) => joined(space, text, space);
const listText = (item: fc.Arbitrary<string>) =>
  fc.array(padded(item), { maxLength: 3 }).map((items) => `[${items.join()}]`);
const member = (key: string, value: fc.Arbitrary<string>) =>
  joined(padded(spelled(key)), fc.constant(':'), padded(value));
const anyMembers = (value: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(
    fc.constantFrom(...KEYS).chain((key) => member(key, value)),
    { maxLength },
  );
const braced = (members: string[]) => `{${members.join()}}`;

export const anyText = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(numberText, stringText, booleanText, fc.constant('null')),
    listText(tie('text')),
    anyMembers(tie('text'), 3).map(braced),
  ),
})).text;

const mostly = (text: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: text, weight: 12 }, fc.constant('null'), anyText);

export const CASE_DEFINITIONS = {
  Short: { type: ['string', 'null'], maxLength: 2 },
  Pair: { type: 'array', items: { type: 'number' }, maxItems: 2 },
};

const formatted = (format: string, ...texts: string[]): Case => ({
  schema: { type: 'string', format },
  text: oneOfTexts(...texts),
});

const LEAVES: Case[] = [
  { schema: { type: 'string' }, text: stringText },
  { schema: { type: ['string', 'null'], default: 'x' }, text: stringText },
  { schema: { type: 'string', minLength: 1, pattern: '^[^a]' }, text: stringText },
  { schema: { type: 'number' }, text: numberText },
  { schema: { type: 'number', minimum: 0, default: 1.5 }, text: numberText },
  { schema: { type: 'integer' }, text: fc.oneof(whole, whole, numberText) },
  { schema: { type: 'integer', format: 'unix-time' }, text: whole },
  { schema: { type: 'boolean' }, text: booleanText },
  { schema: {}, text: anyText },
  { schema: { $ref: '#/$defs/Short', minLength: 1 }, text: stringText },
  { schema: { $ref: '#/$defs/Pair', minItems: 1 }, text: listText(numberText) },
  { schema: { type: 'string', contentEncoding: 'base64' }, text: oneOfTexts('', 'QUI=', 'QUJD', '!') },
  { schema: { type: 'string', contentEncoding: 'base16' }, text: oneOfTexts('0aFF', 'a') },
  formatted('uuid', '123E4567-e89b-12d3-a456-426614174000'),
  formatted('date', '2024-02-29', '0001-01-01', '2025-02-29'),
  formatted('date-time', '2025-03-30T02:30:00.50+02:00', '2025-03-30 02:30', '2025-01-01'),
  formatted('duration', 'P1DT2H', 'P'),
];

function objectCase(entries: [string, Case, boolean][], extras: boolean | Case | undefined): Case {
  const listed = fc.tuple(...entries.map(([key, { text }]) => member(key, mostly(text))));
  const further = anyMembers(typeof extras === 'object' ? extras.text : anyText, 1);
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, { schema }]) => [key, schema])),
      required: entries.filter(([, , isRequired]) => isRequired).map(([key]) => key),
      additionalProperties: typeof extras === 'object' ? extras.schema : extras,
    },
    text: fc
      .tuple(listed, further)
      .map((members) => members.flat())
      .chain((members) => fc.oneof(fc.constant(members), fc.shuffledSubarray(members)))
      .map(braced),
  };
}

export const typedCase = fc.letrec<{ typed: Case }>((tie) => {
  const inner = tie('typed');
  const entries = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner, fc.boolean()), {
    maxLength: 4,
    selector: ([key]) => key,
  });
  const listRules = fc.constantFrom(
    {},
    {},
    { maxItems: 2 },
    { uniqueItems: true },
    { type: ['array', 'null'] },
  );
  return {
    typed: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(...LEAVES),
      fc
        .tuple(entries, fc.oneof(fc.constant(undefined), fc.boolean(), inner))
        .map((parts) => objectCase(...parts)),
      fc.tuple(inner, listRules).map(([{ schema, text }, rules]) => ({
        schema: { type: 'array', items: schema, ...rules },
        text: listText(mostly(text)),
      })),
      inner.map(({ schema, text }) => ({
        schema: { type: 'object', additionalProperties: schema },
        text: anyMembers(mostly(text), 3).map(braced),
      })),
      fc.tuple(fc.constantFrom('oneOf', 'anyOf'), inner, inner).map(([keyword, first, second]) => ({
        schema: { [keyword]: [first.schema, second.schema] },
        text: fc.oneof(first.text, second.text),
      })),
    ),
  };
}).typed;

/** The text with one character put in, changed or taken out. */
export const damaged = (texts: fc.Arbitrary<string>) =>
  fc
    .tuple(texts, fc.nat(), fc.constantFrom('', ...',:"\\[]{}0.-+etn \n\0\u00a0'), fc.nat(1))
    .map(([text, place, put, cut]) => {
      const index = place % (text.length + 1);
      return text.slice(0, index) + put + text.slice(index + cut);
    });

export const anyOptions = fc
  .record({
    allowImplicitConversion: fc.boolean(),
    strictSimpleLists: fc.boolean(),
    allowNullAsDefault: fc.boolean(),
    serializeNullAsDefault: fc.boolean(),
    alwaysWriteFraction: fc.boolean(),
    timeZone: fc.constantFrom('UTC', 'Europe/Berlin'),
  })
  .map((chosen) => ({ ...DEFAULT_OPTIONS, ...chosen }));
