// A converter as one HTML file that needs nothing else.
import { analyse } from '../flow/analysis.ts';
import { pointerTo, setAt } from '../json/pointer.ts';
import { isError, ProjectError } from '../json/problems.ts';
import type { Flow, Project } from '../project/model.ts';
import { converterOf } from './converter.ts';

/** The Convert screen, bundled. `virtual:converter-screen` gives it. */
export interface BundledScreen {
  /** Neither holds anything that would end its element. */
  script: string;
  style: string;
  /** The script's SHA-256, in base64. */
  scriptHash: string;
}

/**
 * Only the one script runs. Its worker is made from text, since a page on a disk can load no file, and such a worker
 * inherits this policy: `unsafe-eval` is what lets it compile the flow.
 */
const policyOf = ({ scriptHash }: BundledScreen, sendsRequests: boolean): string =>
  [
    "default-src 'none'",
    `script-src 'sha256-${scriptHash}' 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'font-src data:',
    'img-src data:',
    `connect-src ${sendsRequests ? 'http: https:' : "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** A default would be the secret itself, so the page asks for it. */
const withoutSecretDefaults = (flow: Flow): Flow =>
  flow.variables.reduce(
    (rest, variable, index) =>
      variable.in === 'env' && variable.type instanceof Map
        ? setAt(rest, pointerTo('/variables', index, 'type', 'default'), undefined)
        : rest,
    flow,
  );

/** `flow` is one of the project's. Throws a ProjectError where the project has errors, as a run does. */
export function converterPage(project: Project, flow: Flow, screen: BundledScreen): string {
  const errors = analyse(project).problems.filter(isError);
  if (errors.length > 0) throw new ProjectError(errors);
  const flows = project.flows.map(withoutSecretDefaults);
  const converter = converterOf({ ...project, flows }, flows[project.flows.indexOf(flow)] ?? flow);
  // All of the project's texts are in this one block, and without a `<` nothing in it can be markup.
  const data = JSON.stringify(converter).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyOf(screen, converter.hosts !== undefined)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Converter</title>
<style>${screen.style}</style>
</head>
<body>
<div id="root"></div>
<noscript>This converter runs in your browser, and needs JavaScript to be switched on.</noscript>
<script type="application/json" id="converter">${data}</script>
<script>${screen.script}</script>
</body>
</html>
`;
}
