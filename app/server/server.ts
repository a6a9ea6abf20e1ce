// Fastify around a Service: connections, bodies, the log, and a clean stop.
import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { JSON_MEDIA } from '../engine/http/index.ts';
import { LIMITS } from '../engine/json/index.ts';
import type { Project } from '../engine/project/index.ts';
import { hostInNode } from '../host/index.ts';
import { Cors } from './access.ts';
import { Connections } from './connections.ts';
import type { Endpoint } from './endpoint.ts';
import { type Answer, problem, unexpectedFault, withHeaders } from './messages.ts';
import { RequestLog } from './request-log.ts';
import { type RunnerLimits, Runners } from './runners.ts';
import { type Admitted, RunningService, type ServiceOptions } from './service.ts';

export interface ServerOptions extends ServiceOptions {
  /** Origins whose pages may call the server. None may, unless it is listed. */
  corsOrigins?: readonly string[];
  /** Takes whole lines of the request log. Without it none is kept. */
  writeLog?: (text: string) => void;
  /** The built `runner-process.ts`. Without it every request is answered in this process. */
  runnerFile?: string;
  runnerLimits?: RunnerLimits;
  /** How long a client may take to send its request, and how long a stop waits for answers in flight. */
  patienceMs?: number;
}

declare module 'fastify' {
  interface FastifyRequest {
    admitted: Admitted | null;
    startedAt: number;
  }
}

const PATIENCE_MS = 30_000;
/** A bound knows nothing of constant factors, such as a large table. An operation that took this long goes to runners for a while. */
const SLOW_MS = 100;
const STAYS_SLOW_MS = 60_000;

const TOO_LARGE = `The body is larger than ${LIMITS.requestBytes / 1024 / 1024} MB, which is the limit for one request.`;

function answerToError(error: FastifyError): Answer {
  const status = error.statusCode ?? 500;
  if (status === 413) return problem(413, TOO_LARGE, [{ code: 'limit', message: TOO_LARGE, in: 'body' }]);
  if (status === 415) return problem(415, 'The Content-Type of the request cannot be read.');
  if (error.code === 'FST_ERR_BAD_URL')
    return problem(400, 'The path has a % that does not stand for a character.');
  return status < 500 ? problem(status, 'The request did not arrive whole.') : unexpectedFault(error);
}

/** For what is not even HTTP, or comes too slowly. There is no request to reply to, only a socket. */
function answerOnSocket({ code }: { code?: string }, socket: Socket): void {
  let answer = problem(400, 'The request is not valid HTTP.');
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') answer = problem(408, 'The request took too long to arrive.');
  if (code === 'HPE_HEADER_OVERFLOW') answer = problem(431, 'The address and the headers are too long.');
  const { status, headers, body = '' } = answer;
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    `content-type: ${headers['content-type']}`,
    `content-length: ${body.length}`,
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\nconnection: close\r\n\r\n${body}`);
  socket.destroy();
}

export class RestServer {
  private readonly app: FastifyInstance;
  private readonly cors?: Cors;
  private readonly log?: RequestLog;
  private readonly runners?: Runners;
  private readonly connections: Connections;
  private readonly host = hostInNode();
  private readonly slowUntil = new WeakMap<Endpoint, number>();
  private current: RunningService;
  private isStopping = false;

  /** Throws a ProjectError where the project has errors. */
  constructor(
    project: Project,
    private readonly options: ServerOptions,
  ) {
    this.current = new RunningService(project, options);
    this.cors = options.corsOrigins?.length ? new Cors(options.corsOrigins) : undefined;
    this.log = options.writeLog && new RequestLog(options.writeLog);
    this.runners = options.runnerFile
      ? new Runners(options.runnerFile, options.environment, options.runnerLimits)
      : undefined;
    this.app = this.createApp(options.patienceMs ?? PATIENCE_MS);
    this.connections = new Connections(this.app.server);
  }

  get service(): RunningService {
    return this.current;
  }

  /** Gives the server's address. */
  listen(address: { host: string; port: number }): Promise<string> {
    return this.app.listen(address);
  }

  /** Requests in flight finish on the project that they began with. One with errors throws, and changes nothing. */
  replaceProject(project: Project): void {
    this.current = new RunningService(project, this.options);
  }

  /** Takes no new connections, and ends once the requests in flight are answered. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await this.connections.drain(this.options.patienceMs ?? PATIENCE_MS);
    this.runners?.close();
    await this.app.close();
    this.log?.flush();
  }

  private createApp(patienceMs: number): FastifyInstance {
    const app = Fastify({
      bodyLimit: LIMITS.requestBytes,
      requestTimeout: patienceMs,
      http: {
        requestTimeout: patienceMs,
        headersTimeout: patienceMs,
        connectionsCheckingInterval: Math.ceil(patienceMs / 6),
        // Node would otherwise keep only the first of some repeated headers.
        joinDuplicateHeaders: true,
      },
      return503OnClosing: false,
      exposeHeadRoutes: false,
      // Parameters are read by their types, and only where an operation has any.
      routerOptions: { querystringParser: () => ({}) },
      clientErrorHandler: answerOnSocket,
      frameworkErrors: (error, request, reply) => this.send(request, reply, answerToError(error)),
    });
    app.decorateRequest('admitted', null).decorateRequest('startedAt', 0);
    app.addHttpMethod('GET', { hasBody: true, overrideExisting: true });
    app.removeAllContentTypeParsers();
    // Naming the usual type spares Fastify a search for each request.
    app.addContentTypeParser([JSON_MEDIA, '*'], { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, body),
    );

    app.addHook('onRequest', (request, reply, next) => {
      const { method, url, headers } = request;
      request.startedAt = performance.now();
      const outcome = this.cors?.preflight(method, headers) ?? this.current.admit(method, url, headers);
      if ('status' in outcome) return this.send(request, reply, outcome);
      request.admitted = outcome;
      next();
    });
    app.all('*', (request, reply) => this.answer(request, reply));
    app.setErrorHandler((error: FastifyError, request, reply) => {
      // Closing at once would cut off a client that is still sending, before it has read the answer.
      reply.removeHeader('connection');
      this.send(request, reply, answerToError(error));
    });
    return app;
  }

  private answer(request: FastifyRequest, reply: FastifyReply): void {
    const { endpoint, call } = request.admitted as Admitted;
    call.body = request.body as Buffer | undefined;
    const start = performance.now();
    const isSmall = endpoint.isSmall(call) && start >= (this.slowUntil.get(endpoint) ?? 0);
    // What a flow that waits gets from other hosts may be of any size.
    if (this.runners && (!isSmall || endpoint.waits)) {
      const { runners } = this;
      return this.sendLater(request, reply, (settle) => runners.start(endpoint, call, isSmall, settle));
    }
    const answer = endpoint.answer(call, this.host);
    if (performance.now() - start > SLOW_MS) this.slowUntil.set(endpoint, start + STAYS_SLOW_MS);
    if (!(answer instanceof Promise)) return this.send(request, reply, answer);
    this.sendLater(request, reply, (settle) => void answer.then(settle));
  }

  /** `start` may give a way to stop the run, for when its caller leaves. */
  private sendLater(
    request: FastifyRequest,
    reply: FastifyReply,
    start: (settle: (answer: Answer) => void) => (() => void) | undefined,
  ): void {
    void new Promise<Answer>((settle) => {
      const stop = start(settle);
      const forget = this.connections.awaitRun(request.socket, () => stop?.());
      reply.raw.once('finish', forget);
    })
      .then((answer) => this.send(request, reply, answer))
      .catch((error: unknown) => reply.send(error));
  }

  private send(request: FastifyRequest, reply: FastifyReply, given: Answer): void {
    const shared = this.cors?.share(given, request.headers) ?? given;
    const answer = this.isStopping ? withHeaders(shared, { connection: 'close' }) : shared;
    reply.code(answer.status).headers(answer.headers).send(answer.body);
    this.log?.add(
      request.method,
      request.url,
      answer,
      request.startedAt ? performance.now() - request.startedAt : 0,
    );
  }
}
