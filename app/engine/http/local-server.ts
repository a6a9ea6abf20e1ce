// The names by which the editor's page finds and calls the `typeloom edit` that serves it.

/** The server puts a `meta` element of this name in the page. Its content is a `LocalServer`, as JSON. */
export const LOCAL_SERVER_META = 'typeloom-local-server';

export const TOKEN_HEADER = 'x-typeloom-token';

/** Each takes a POST of JSON. */
export const LOCAL_ROUTES = {
  confirmHosts: '/_typeloom/hosts',
  relay: '/_typeloom/relay',
  readFile: '/_typeloom/read',
  writeFile: '/_typeloom/write',
} as const;

/** Starts the key of a project that is a file on disk, and of no project in the browser. */
export const LINKED_ID_PREFIX = 'file-';

export interface LocalServer {
  /** Made anew at each start. */
  token: string;
  /** The project file that the server was started on. `id` is the same for the same path. */
  file?: { id: string; name: string };
}

/** A state of that file. The version tells states apart, and is empty where the file does not exist. */
export interface FileState {
  version: string;
  /** Left out where the page has this version already. */
  text?: string;
}
