import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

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
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Serves the built editor. It sends no content policy: the page has its own, and its worker must be free of it. */
export function createEditorServer(folder: string): Server {
  const files = filesIn(folder);
  const answer = async (
    { method, url = '', headers }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> => {
    if (!LOOPBACK_HOST.test(headers.host ?? ''))
      return refuse(response, 403, 'Open the editor at 127.0.0.1.');
    if (method !== 'GET' && method !== 'HEAD')
      return refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'Not allowed.');
    const address = url.replace(/\?.*/, '');
    const path = files.get(address);
    const content = path === undefined ? undefined : await readFile(path).catch(() => undefined);
    if (path === undefined || !content) return refuse(response, 404, 'Not found.');
    response.writeHead(200, {
      'content-type': MEDIA_TYPES.get(extname(path)) ?? 'application/octet-stream',
      'content-length': content.length,
      // The build names each asset after its content.
      'cache-control': address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    response.end(content);
  };
  return createServer((request, response) => void answer(request, response));
}
