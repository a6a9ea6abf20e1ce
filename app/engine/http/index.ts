// Requests that flows send: building one from values, holding it to the project's hosts, sending it, and reading its
// reply.
export { isHostAllowed, isWebUrl, parseUrl } from './hosts.ts';
export { charsetOf, formatOfMedia, JSON_MEDIA, mediaOf, PROBLEM_MEDIA } from './media.ts';
export { DEFAULT_REPLY_BYTES, DEFAULT_TIMEOUT_SECONDS, sendRequest } from './send.ts';
export { isHeaderName, isHeaderValue, wireTexts } from './wire-text.ts';
