// What the server answers by itself: the descriptions, the versions, its health and the page to try it.
import type { Analysis } from '../engine/flow/index.ts';
import { JSON_MEDIA } from '../engine/http/index.ts';
import { jsonText } from '../engine/json/index.ts';
import { describeService, yamlText } from '../engine/openapi/index.ts';
import { chooseVersion, versionsOf } from '../engine/project/index.ts';
import { docsFiles, docsPage } from './docs-page.ts';
import { type Answer, problem, textAnswer } from './messages.ts';

/** Gives the answer for the version that a request names, if it names one. */
export type ServedPage = (asked: string | undefined) => Answer;

/** These are also served as `/?NAME`, where no operation can hide them. */
export const DOCUMENT_NAMES = ['openapi.json', 'openapi.yaml', 'version.json'];

const plainJson = (value: object): Answer => textAnswer(JSON_MEDIA, JSON.stringify(value));

/** The pages by path. None of them needs the API key. */
export function pagesOf(
  analysis: Analysis,
  options: { isSecured: boolean; viewerFolder: string },
): Map<string, ServedPage> {
  const { project } = analysis;
  const versions = versionsOf(project);
  const defaultVersion = project.service?.defaultVersion;

  function byVersion(write: (version: string | undefined) => Answer): ServedPage {
    const written = new Map<string | undefined, Answer>();
    return (asked) => {
      const choice = chooseVersion(project, asked);
      if ('fault' in choice) return problem(404, choice.fault);
      const answer = written.get(choice.version) ?? write(choice.version);
      written.set(choice.version, answer);
      return answer;
    };
  }

  const describe = (version: string | undefined) =>
    describeService(analysis, { version, isSecured: options.isSecured });
  const docs = byVersion((version) => docsPage(project, version));
  return new Map<string, ServedPage>([
    [
      '/openapi.json',
      byVersion((version) => textAnswer(JSON_MEDIA, jsonText(describe(version), { indent: 2 }))),
    ],
    ['/openapi.yaml', byVersion((version) => textAnswer('application/yaml', yamlText(describe(version))))],
    ['/version.json', () => plainJson({ list: versions, default: defaultVersion ?? null })],
    ['/health', () => plainJson({ status: 'ok' })],
    ['/docs', (asked) => docs(asked ?? defaultVersion ?? versions.at(-1))],
    ['/docs/', () => ({ status: 302, headers: { location: '../docs' } })],
    ...docsFiles(options.viewerFolder),
  ]);
}
