// The page at /docs: Swagger UI, served from this machine. Its addresses are relative, so it works behind a prefix.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Project, versionsOf } from '../engine/project/index.ts';
import { type Answer, textAnswer, withHeaders } from './messages.ts';

/** The files of the package swagger-ui-dist that the page needs, with their media types. */
const VIEWER_FILES = new Map([
  ['swagger-ui.css', 'text/css'],
  ['swagger-ui-bundle.js', 'text/javascript'],
]);

/** Keeps the viewer from loading anything that a description names, such as a picture on another host. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

const START_SCRIPT = `const { description } = document.body.dataset;
SwaggerUIBundle({ url: description, dom_id: '#viewer', validatorUrl: null, tryItOutEnabled: true, deepLinking: true });
`;

const STYLE = `body { margin: 0; background: #fff }
nav { display: flex; gap: 16px; padding: 12px 20px; border-bottom: 1px solid #ddd; font: 14px sans-serif }
nav [aria-current] { color: inherit; font-weight: bold; text-decoration: none }`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const versionQuery = (version: string | undefined): string =>
  version === undefined ? '' : `?version=${encodeURIComponent(version)}`;

export function docsPage(project: Project, version: string | undefined): Answer {
  const links = versionsOf(project).map(
    (name) =>
      `<a href="${versionQuery(name)}"${name === version ? ' aria-current="page"' : ''}>${escaped(name)}</a>`,
  );
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(project.service?.title ?? project.name)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="docs/swagger-ui.css">
<style>${STYLE}</style>
<body data-description="openapi.json${versionQuery(version)}">
${links.length > 0 ? `<nav aria-label="Versions">Version ${links.join(' ')}</nav>` : ''}
<main id="viewer"></main>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/start.js"></script>
</body>
</html>
`;
  return withHeaders(textAnswer('text/html', page), { 'content-security-policy': POLICY });
}

/** The page's files by path. Each is read from `folder` when it is first asked for. */
export function docsFiles(folder: string): [path: string, answer: () => Answer][] {
  const files = Array.from(VIEWER_FILES, ([name, media]): [string, () => Answer] => {
    let answer: Answer | undefined;
    return [`/docs/${name}`, () => (answer ??= textAnswer(media, readFileSync(join(folder, name))))];
  });
  return [...files, ['/docs/start.js', () => textAnswer('text/javascript', START_SCRIPT)]];
}
