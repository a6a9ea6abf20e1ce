// Commands to paste into a POSIX shell: one that serves a project, and one that calls an operation.
import { writeXml } from '../formats/xml/write.ts';
import { formatDefinition } from '../formats/catalog.ts';
import { formatOfMedia } from '../http/media.ts';
import { isHeaderValue, wireTexts } from '../http/wire-text.ts';
import { RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import { isJsonParameter, requestBodyOf, type WireInput, wireInputsOf } from '../project/inputs.ts';
import type { Project } from '../project/model.ts';
import {
  type Operation,
  operationsOf,
  publicPath,
  VERSION_KEY,
  versionModeOf,
} from '../project/operations.ts';
import { optionsOf } from '../project/options.ts';
import { segmentsOf } from '../project/path-template.ts';
import { exampleValueOf } from './example-values.ts';

/** Where `serve` listens unless it is told otherwise. */
export const DEFAULT_ORIGIN = 'http://127.0.0.1:8080';

/** The text as one word of a shell. Inside single quotes nothing is special but the quote itself. */
const shellWord = (text: string): string =>
  /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The environment variables that the published flows read. */
export function secretNamesOf(project: Project): string[] {
  const variables = operationsOf(project).flatMap(({ flow }) => flow.variables);
  return [
    ...new Set(variables.filter((input) => input.in === 'env').map(({ name }) => `TYPELOOM_VAR_${name}`)),
  ];
}

export const serveCommand = (fileName: string): string =>
  `typeloom serve ${shellWord(fileName.startsWith('-') ? `./${fileName}` : fileName)}`;

function textsOf(input: WireInput): string[] {
  const value = exampleValueOf(input) ?? null;
  return value !== null && isJsonParameter(input.type) ? [jsonText(value)] : wireTexts(value);
}

/** Half of a surrogate pair has no encoding. */
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));

function pathText(template: string, inputs: readonly WireInput[]): string {
  const valueOf = (name: string): string => {
    const input = inputs.find(({ source, key }) => source === 'path' && key === name);
    return (input ? textsOf(input) : [name]).map(encoded).join(',');
  };
  const segments = segmentsOf(template).map(({ literals, names }) =>
    literals
      .map(
        (literal, index) =>
          encoded(literal) +
          names
            .slice(index, index + 1)
            .map(valueOf)
            .join(''),
      )
      .join(''),
  );
  return `/${segments.join('/')}`;
}

function bodyText(
  project: Project,
  { flow }: Operation,
  inputs: WireInput[],
  media: string,
): string | undefined {
  const body = requestBodyOf(inputs);
  if (!body) return undefined;
  const entries = body.inputs.flatMap((input): [string, Json][] => {
    const value = exampleValueOf(input);
    return value === undefined ? [] : [[input.key, value]];
  });
  const json = body.inputs.length === 1 ? (entries[0]?.[1] ?? new Map()) : new Map(entries);
  if (formatOfMedia(media) !== 'xml') return jsonText(json);
  try {
    const options = optionsOf(project, flow);
    return writeXml(json, {
      type: body.type,
      name: body.name,
      options,
      pretty: false,
      notify: () => undefined,
    });
  } catch (error) {
    if (error instanceof RunError) return `<${body.name}/>`;
    throw error;
  }
}

/** To curl, a header with nothing after its colon is one to leave out; a semicolon sends it empty. */
const headerLine = ([name, text]: readonly [string, string]): string =>
  text === '' ? `${name};` : `${name}: ${isHeaderValue(text) ? text : encoded(text)}`;

function methodWords(method: string, hasBody: boolean): string[] {
  if (method === 'HEAD') return ['--head'];
  return method === 'GET' && !hasBody ? [] : ['-X', method];
}

/** A table or a stream of records is sent from a file. */
function bodyWords(text: string, media: string): string[] {
  const { streams, extensions } = formatDefinition(formatOfMedia(media) ?? 'json');
  // Unlike --data, --data-raw does not take a leading @ for a file's name.
  return streams ? ['--data-binary', `@input.${extensions[0]}`] : ['--data-raw', text];
}

export interface CurlOptions {
  /** One of the versions in which the operation answers. */
  version?: string;
  origin?: string;
}

/** A call of the operation with its inputs' samples. It never holds a secret. */
export function curlCommand(
  project: Project,
  operation: Operation,
  { version, origin = DEFAULT_ORIGIN }: CurlOptions = {},
): string {
  const inputs = wireInputsOf(project, operation.flow);
  const entriesIn = (place: 'query' | 'header' | 'cookie'): [string, string][] => {
    const own = inputs.filter(({ source }) => source === place);
    const entries = own.flatMap((input) => {
      const texts = place === 'cookie' ? textsOf(input).map(encoded) : textsOf(input);
      const values = place === 'query' || texts.length === 0 ? texts : [texts.join(',')];
      return values.map((text): [string, string] => [input.key, text]);
    });
    return version !== undefined && versionModeOf(project) === place
      ? [[VERSION_KEY, version], ...entries]
      : entries;
  };
  const query = entriesIn('query').map(([key, text]) => `${encoded(key)}=${encoded(text)}`);
  const path = pathText(publicPath(project, operation, version), inputs);
  const url = origin + path + (query.length > 0 ? `?${query.join('&')}` : '');

  const media =
    operation.media.find((candidate) => formatOfMedia(candidate) === 'json') ?? operation.media[0];
  const body = operation.method === 'HEAD' ? undefined : bodyText(project, operation, inputs, media);
  const cookies = entriesIn('cookie').map(([key, text]) => `${key}=${text}`);
  const headers = entriesIn('header');
  if (cookies.length > 0) headers.push(['Cookie', cookies.join('; ')]);
  if (body !== undefined) headers.push(['Content-Type', media]);

  const lines = [
    ['curl', ...methodWords(operation.method, body !== undefined), url],
    ...headers.map((header) => ['-H', headerLine(header)]),
    ...(body === undefined ? [] : [bodyWords(body, media)]),
  ];
  return lines.map((words) => words.map(shellWord).join(' ')).join(' \\\n  ');
}
