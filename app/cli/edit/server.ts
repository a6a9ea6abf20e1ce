// The editor's files, and the calls that only its own page may make.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { LOCAL_SERVER_META, type LocalServer, TOKEN_HEADER } from '../../engine/http/index.ts';
import { LIMITS, messageOf } from '../../engine/json/index.ts';

/** Takes the JSON that the page posted, and gives the JSON to answer with. `signal` tells that the page has left. */
export type PageCall = (body: unknown, call: { signal: AbortSignal; port: number }) => unknown;

export interface EditorSite {
  /** Holds the built editor. */
  folder: string;
  /** By path. */
  calls: ReadonlyMap<string, PageCall>;
  file?: LocalServer['file'];
}

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
  ['.ttf', 'font/ttf'],
]);

/** Another name would mean that some site has pointed its own at this machine. */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

/** No other site may take in the page's token, or frame the page to have its buttons pressed. */
const GUARDS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cross-origin-resource-policy': 'same-origin',
};

/** The folder's files by address. Nothing else can be asked for, however an address is spelt. */
function filesIn(folder: string): Map<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map([
    ['/', join(folder, 'index.html')],
    ...files.map((name) => [`/${encodeURI(name.replaceAll(sep, '/'))}`, join(folder, name)] as const),
  ]);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...GUARDS, 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

function withMeta(page: Buffer, local: LocalServer): Buffer {
  const content = JSON.stringify(local).replace(/["&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const meta = `<meta name="${LOCAL_SERVER_META}" content="${content}" />`;
  return Buffer.from(page.toString().replace('</head>', (end) => meta + end));
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const given = Buffer.from(String(headers[TOKEN_HEADER]));
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

/** Undefined past the limit for one document. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  if (Number(request.headers['content-length'] ?? Infinity) > LIMITS.documentBytes) return undefined;
  return Buffer.concat(await request.toArray()).toString();
}

async function answerCall(
  request: IncomingMessage,
  response: ServerResponse,
  call: PageCall,
  token: string,
): Promise<void> {
  const { method, headers, socket } = request;
  if (method !== 'POST') return refuse(response.setHeader('allow', 'POST'), 405, 'Not allowed.');
  if (headers.origin !== `http://${headers.host}`)
    return refuse(response, 403, 'Only the editor’s own page may ask this.');
  if (!hasToken(request, token))
    return refuse(response, 403, 'This page is from an earlier start of "typeloom edit". Reload it.');
  const leaving = new AbortController();
  response.on('close', () => leaving.abort());
  try {
    const body = await bodyOf(request);
    if (body === undefined) return refuse(response, 413, 'This is larger than the limit for one document.');
    const answer = await call(JSON.parse(body), { signal: leaving.signal, port: socket.localPort ?? 0 });
    response.writeHead(200, { ...GUARDS, 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(answer ?? null));
  } catch (error) {
    refuse(response, 400, messageOf(error));
  }
}

/**
 * It sends no content policy: the page has its own, and its worker must be free of it.
 * It logs nothing, since calls hold secrets.
 */
export function createEditorServer({ folder, calls, file }: EditorSite): Server {
  const files = filesIn(folder);
  const token = randomBytes(32).toString('hex');
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { method, url = '', headers } = request;
    if (!LOOPBACK_HOST.test(headers.host ?? ''))
      return refuse(response, 403, 'Open the editor at 127.0.0.1.');
    const address = url.replace(/\?.*/, '');
    const call = calls.get(address);
    if (call) return answerCall(request, response, call, token);
    if (method !== 'GET' && method !== 'HEAD')
      return refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'Not allowed.');
    const path = files.get(address);
    const stored = path === undefined ? undefined : await readFile(path).catch(() => undefined);
    if (path === undefined || !stored) return refuse(response, 404, 'Not found.');
    const isPage = path === files.get('/');
    const content = isPage ? withMeta(stored, { token, file }) : stored;
    // The build names each asset after its content.
    const lasting = address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    response.writeHead(200, {
      ...GUARDS,
      'content-type': MEDIA_TYPES.get(extname(path)) ?? 'application/octet-stream',
      'content-length': content.length,
      'cache-control': isPage ? 'no-store' : lasting,
    });
    response.end(content);
  };
  return createServer((request, response) => void answer(request, response));
}
