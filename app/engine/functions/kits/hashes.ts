import { hmac as keyed } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';

const ALGORITHMS = { md5, sha1, sha256, sha512 };
type Algorithm = keyof typeof ALGORITHMS;

export const hash = (algorithm: Algorithm, bytes: Uint8Array): Uint8Array => ALGORITHMS[algorithm](bytes);

export const hmac = (algorithm: Algorithm, key: Uint8Array, bytes: Uint8Array): Uint8Array =>
  keyed(ALGORITHMS[algorithm], key, bytes);
