// The `typeloom edit` that serves this page, where one does. As static files, the editor has none.
import { LOCAL_SERVER_META, type LocalServer, TOKEN_HEADER } from '../../engine/http/index.ts';

export function localServer(): LocalServer | undefined {
  const content = document.querySelector<HTMLMetaElement>(`meta[name=${LOCAL_SERVER_META}]`)?.content;
  return content === undefined ? undefined : (JSON.parse(content) as LocalServer);
}

export const localHeaders = (): Record<string, string> => ({
  'content-type': 'application/json',
  [TOKEN_HEADER]: localServer()?.token ?? '',
});

/** Rejects with words for the user. */
export async function callLocalServer<Answer>(route: string, body: object): Promise<Answer> {
  const request = { method: 'POST', headers: localHeaders(), body: JSON.stringify(body) };
  const response = await fetch(route, request).catch(() => {
    throw new Error('"typeloom edit" has stopped. Start it again, and reload this page.');
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return (await response.json()) as Answer;
}
