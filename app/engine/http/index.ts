// Requests that flows send: building one from values, holding it to the project's hosts, sending it, and reading its
// reply.
export type { Exchange, PreparedRequest } from './exchange.ts';
export { isHostAllowed, isWebUrl, parseUrl } from './hosts.ts';
export {
  type FileState,
  LINKED_ID_PREFIX,
  LOCAL_ROUTES,
  LOCAL_SERVER_META,
  type LocalServer,
  TOKEN_HEADER,
} from './local-server.ts';
export { charsetOf, formatOfMedia, JSON_MEDIA, mediaOf, PROBLEM_MEDIA } from './media.ts';
export {
  packReply,
  type Relay,
  type RelayedReply,
  type RelayedRequest,
  requestSender,
  unpackRequest,
} from './relay.ts';
export { joinHeaders } from './reply.ts';
export { DEFAULT_REPLY_BYTES, DEFAULT_TIMEOUT_SECONDS, sendRequest } from './send.ts';
export { isHeaderName, isHeaderValue, isSafeToRepeat, wireTexts } from './wire-text.ts';
