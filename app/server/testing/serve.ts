import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Project } from '../../engine/project/model.ts';
import { RestServer, type ServerOptions } from '../server.ts';

const viewerFolder = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));

/** Serves a project on loopback for the length of one test. */
export async function serve(project: Project, options?: Partial<ServerOptions>) {
  const server = new RestServer(project, { environment: {}, viewerFolder, ...options });
  const url = await server.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.stop());
  const call = (path: string, init?: RequestInit) => fetch(url + path, init);
  /** The status and the body, as one text. */
  const ask = async (path: string, init?: RequestInit) => {
    const reply = await call(path, init);
    return `${reply.status} ${await reply.text()}`;
  };
  return { server, url, call, ask };
}

export const post = (body: RequestInit['body'], type = 'application/json', accept = '*/*'): RequestInit => ({
  method: 'POST',
  body,
  headers: { 'content-type': type, accept },
});
