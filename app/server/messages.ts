// Requests and answers as plain data, which can pass to another process.
import { STATUS_CODES } from 'node:http';
import { formatDefinition } from '../engine/formats/index.ts';
import { PROBLEM_MEDIA } from '../engine/http/index.ts';
import type { RunProblem } from '../engine/json/index.ts';
import type { InputSource } from '../engine/project/index.ts';
import { formatOfBody } from './bodies.ts';

export type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** A request that has found its operation. */
export interface RoutedRequest {
  /** Still escaped. */
  pathValues: ReadonlyMap<string, string>;
  /** What follows the `?`, still encoded. */
  query: string;
  headers: RequestHeaders;
  body?: Uint8Array;
  /** The media type to answer in. */
  media: string;
}

export interface Answer {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | string[]>;
  body?: string | Uint8Array;
  /** For the log only. It names a fault and its place, and holds no data. */
  note?: string;
}

/** A fault in a request, as its sender sees it. */
export interface RequestFault extends Pick<RunProblem, 'code' | 'message' | 'path' | 'line' | 'column'> {
  in?: InputSource;
}

export function headerOf(headers: RequestHeaders, name: string): string | undefined {
  const value = Object.hasOwn(headers, name) ? headers[name] : undefined;
  return Array.isArray(value) ? value.join(', ') : value;
}

export const textAnswer = (media: string, body: string | Uint8Array, status = 200): Answer => ({
  status,
  headers: { 'content-type': `${media}; charset=utf-8` },
  body,
});

export const bodyAnswer = (media: string, body: string | Uint8Array, status: number): Answer =>
  formatDefinition(formatOfBody(media)).binary
    ? { status, headers: { 'content-type': media }, body }
    : textAnswer(media, body, status);

export const withHeaders = (answer: Answer, headers: Answer['headers']): Answer => ({
  ...answer,
  headers: { ...answer.headers, ...headers },
});

/** An error in the form of RFC 9457. */
export function problem(status: number, detail: string, errors: readonly RequestFault[] = []): Answer {
  const body = JSON.stringify({
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    errors,
  });
  // As bytes, or Fastify would add a charset, which this media type does not have.
  return { status, headers: { 'content-type': PROBLEM_MEDIA }, body: Buffer.from(body) };
}

/** The caller learns nothing of the cause. `note` goes to the log. */
export const serverFault = (note: string): Answer => ({
  ...problem(500, 'The operation could not be completed. The cause is in the log of the server.'),
  note,
});

export const unexpectedFault = (error: unknown): Answer =>
  serverFault(`unexpected ${error instanceof Error ? error.name : 'error'}`);
