// One state of a project, ready to serve: it decides what answers a request, before any of the body is read.
import {
  chooseVersion,
  operationsIn,
  type Project,
  VERSION_KEY,
  type VersionMode,
  versionModeOf,
  versionsOf,
} from '../engine/project/index.ts';
import { compileProject } from '../engine/run/index.ts';
import { keyGuard } from './access.ts';
import { type Endpoint, endpointsOf } from './endpoint.ts';
import {
  type Answer,
  type RoutedRequest,
  headerOf,
  problem,
  type RequestHeaders,
  withHeaders,
} from './messages.ts';
import { bodyMediaFault, replyMedia } from './negotiation.ts';
import { DOCUMENT_NAMES, type ServedPage, pagesOf } from './pages.ts';
import type { EnvironmentVariables } from './request-inputs.ts';
import { Router } from './router.ts';

export interface ServiceOptions {
  /** Holds `TYPELOOM_API_KEY` and the secrets. */
  environment: EnvironmentVariables;
  /** Where the files of swagger-ui-dist are. */
  viewerFolder: string;
}

/** A request that is let in. Its body is still to come. */
export interface Admitted {
  endpoint: Endpoint;
  call: RoutedRequest;
}

interface Target {
  method: string;
  /** Without the version, where the URI names one. */
  path: string;
  query: string;
  headers: RequestHeaders;
  version?: string;
}

const notAllowed = (methods: readonly string[]): Answer =>
  withHeaders(problem(405, `This path takes only ${methods.join(', ')}.`), { allow: methods.join(', ') });

export class RunningService {
  /** By the pointer of their flow. */
  readonly endpoints: ReadonlyMap<string, Endpoint>;
  /** By version. Undefined stands for a request that names none. */
  private readonly routers = new Map<string | undefined, Router<Endpoint>>();
  private readonly pages: ReadonlyMap<string, ServedPage>;
  private readonly guard?: ReturnType<typeof keyGuard>;
  private readonly mode?: VersionMode;

  /** Throws a ProjectError where the project has errors. */
  constructor(
    readonly project: Project,
    { environment, viewerFolder }: ServiceOptions,
  ) {
    const program = compileProject(project);
    const apiKey = environment.TYPELOOM_API_KEY;
    const versions = versionsOf(project);
    this.endpoints = endpointsOf(program, environment);
    this.guard = apiKey ? keyGuard(apiKey) : undefined;
    this.pages = pagesOf(program.analysis, { isSecured: this.guard !== undefined, viewerFolder });
    this.mode = versions.length > 0 ? versionModeOf(project) : undefined;
    for (const asked of [undefined, ...versions]) {
      const choice = chooseVersion(project, asked);
      if (!('fault' in choice)) this.routers.set(asked, this.routerOf(choice.version));
    }
  }

  admit(method: string, url: string, headers: RequestHeaders): Admitted | Answer {
    const target = this.targetOf(method, url, headers);
    const { path, query } = target;
    const documentName =
      path === '/' && query !== '' && DOCUMENT_NAMES.find((name) => new URLSearchParams(query).has(name));
    if (documentName) return this.pageOrRefusal({ ...target, path: `/${documentName}` }, []);

    const router = this.routers.get(target.version);
    const found = router?.find(method, path);
    if (!found) return this.pageOrRefusal(target, router?.methodsAt(path) ?? []);
    const refusal = this.guard?.(headers);
    if (refusal) return refusal;

    const { target: endpoint, pathValues } = found;
    const { operation } = endpoint;
    const mediaFault = endpoint.takesBody ? bodyMediaFault(operation, headers) : undefined;
    if (mediaFault) return problem(415, mediaFault);
    const media = replyMedia(operation, headers);
    if (media === undefined && endpoint.givesBody)
      return problem(406, `This operation answers in ${operation.media.join(' or ')}.`);
    return {
      endpoint,
      call: { pathValues, query, headers, body: undefined, media: media ?? operation.media[0] },
    };
  }

  private routerOf(version: string | undefined): Router<Endpoint> {
    const entries = operationsIn(this.project, version).flatMap(({ at, method, path }) => {
      const target = this.endpoints.get(at);
      return target ? [{ method, path, target }] : [];
    });
    return new Router(entries);
  }

  private targetOf(method: string, written: string, headers: RequestHeaders): Target {
    // A client may name the whole address, as it would to a proxy (RFC 9112, 3.2.2).
    const url = written.startsWith('/') ? written : written.replace(/^https?:\/\/[^/?]*\/?/i, '/');
    const queryStart = url.indexOf('?');
    const path = queryStart === -1 ? url : url.slice(0, queryStart);
    const query = queryStart === -1 ? '' : url.slice(queryStart + 1);
    const target: Target = { method, path, query, headers, version: undefined };
    if (this.mode === 'header') target.version = headerOf(headers, VERSION_KEY);
    if (this.mode === 'query') target.version = new URLSearchParams(query).get(VERSION_KEY) ?? undefined;
    if (this.mode !== 'uri') return target;
    const end = path.indexOf('/', 1);
    const first = decodeURIComponent(path.slice(1, end === -1 ? undefined : end));
    return this.routers.has(first)
      ? { ...target, version: first, path: end === -1 ? '/' : path.slice(end) }
      : target;
  }

  /** `methods` are those that operations take at the path. */
  private pageOrRefusal({ method, path, query, version }: Target, methods: readonly string[]): Answer {
    const page = this.pages.get(path);
    if (page && (method === 'GET' || method === 'HEAD')) {
      const answer = page(new URLSearchParams(query).get('version') ?? version);
      return this.mode === 'header' ? withHeaders(answer, { vary: VERSION_KEY }) : answer;
    }
    if (methods.length > 0 || page) return notAllowed(methods.length > 0 ? methods : ['GET', 'HEAD']);
    const choice = chooseVersion(this.project, version);
    return problem(
      404,
      'fault' in choice ? choice.fault : 'No operation has this path. They are listed at /docs.',
    );
  }
}
