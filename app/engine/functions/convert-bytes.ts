// Spellings and digests of bytes, and of the bytes of a text.
import { raise } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { fromBase64, toBase64, toHex } from '../runtime/bytes.ts';
import { utf8Bytes } from '../runtime/encodings.ts';
import { resolve, STRING } from '../types/model.ts';
import { namedChoice } from './arguments.ts';
import { type FunctionDefinition, receiverOf, valueParameter } from './definition.ts';
import { encoded, kitOfSettings, textOfBytes } from './encoded.ts';
import { TEXTS } from './text-parts.ts';

type BytesOrText = Uint8Array | string;

const BYTES_OR_TEXT = receiverOf('Binary or String', 'binary', 'string');
const ALGORITHM = namedChoice('algorithm', 'a hash algorithm', ['sha256', 'sha512', 'sha1', 'md5']);

const byteSpeller =
  (spell: (bytes: Uint8Array) => string): FunctionDefinition['implement'] =>
  ({ options }, kits) =>
  (value: BytesOrText) =>
    spell(typeof value === 'string' ? encoded(value, options.encoding, kits) : value);

/** Always UTF-8, so that a digest does not change with the encoding of the output file. */
const digested = (value: BytesOrText): Uint8Array => (typeof value === 'string' ? utf8Bytes(value) : value);

/** Mail breaks base64 into lines, and tokens use the alphabet for URLs. */
const readBase64 = (text: string): Uint8Array =>
  fromBase64(
    text
      .replace(/[\r\n]/g, '')
      .replaceAll('-', '+')
      .replaceAll('_', '/'),
  ) ?? raise('conversion-failed', `${excerpt(text)} is not base64.`);

export const BYTE_CONVERSIONS: FunctionDefinition[] = [
  {
    name: 'toBase64',
    searchWords: ['base64Encode'],
    title: 'Write as base64',
    family: 'Convert',
    help: 'Spells bytes, or the bytes of a text, in base64.',
    example: { expression: '"Ada".toBase64()', result: '"QWRh"' },
    receiver: BYTES_OR_TEXT,
    parameters: [],
    result: () => STRING,
    kit: kitOfSettings,
    implement: byteSpeller(toBase64),
  },
  {
    name: 'toHex',
    title: 'Write as hexadecimal',
    family: 'Convert',
    help: 'Spells bytes, or the bytes of a text, as pairs of hexadecimal digits.',
    example: { expression: '"Ada".toHex()', result: '"416461"' },
    receiver: BYTES_OR_TEXT,
    parameters: [],
    result: () => STRING,
    kit: kitOfSettings,
    implement: byteSpeller(toHex),
  },
  {
    name: 'fromBase64',
    searchWords: ['base64Decode', 'base64ToString'],
    title: 'Read base64',
    family: 'Convert',
    help: 'Gives the text that base64 spells, in either of its alphabets.',
    caution: 'Fails if it is not base64, or its bytes are not text.',
    example: { expression: '"QWRh".fromBase64()', result: '"Ada"' },
    receiver: TEXTS,
    parameters: [],
    result: () => STRING,
    kit: kitOfSettings,
    implement:
      ({ options }, kits) =>
      (text: string) =>
        textOfBytes(readBase64(text), options.encoding, kits),
  },
  {
    name: 'hash',
    searchWords: ['md5', 'sha1', 'sha256', 'sha512', 'checksum', 'digest', 'crypto'],
    title: 'Hash',
    family: 'Convert',
    help: 'A fingerprint of bytes, or of a text in UTF-8, in hexadecimal digits.',
    example: { expression: '"abc".hash("md5")', result: '"900150983cd24fb0d6963f7d28e17f72"' },
    receiver: BYTES_OR_TEXT,
    parameters: [ALGORITHM.parameter],
    result: () => STRING,
    kit: () => 'hashes',
    implement:
      (_, { hashes }) =>
      (value: BytesOrText, algorithm: string) =>
        toHex(hashes.hash(ALGORITHM.read(algorithm), digested(value))),
  },
  {
    name: 'hmac',
    searchWords: ['signature', 'webhook', 'crypto'],
    title: 'Sign with a key',
    family: 'Convert',
    help: 'The HMAC of bytes, or of a text in UTF-8, in hexadecimal digits. The key is a text or Binary.',
    example: {
      expression: '"what do ya want for nothing?".hmac("md5", "Jefe")',
      result: '"750c783e6ab0b503eaa86e310a5db738"',
    },
    receiver: BYTES_OR_TEXT,
    parameters: [
      ALGORITHM.parameter,
      valueParameter('key', STRING, '""', {
        needs: (given) => (resolve(given).kind === 'binary' ? given : STRING),
      }),
    ],
    result: () => STRING,
    kit: () => 'hashes',
    implement:
      (_, { hashes }) =>
      (value: BytesOrText, algorithm: string, key: BytesOrText) =>
        toHex(hashes.hmac(ALGORITHM.read(algorithm), digested(key), digested(value))),
  },
];
