export { TextDecoder } from '@exodus/bytes/encoding.js';
export { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
export { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
