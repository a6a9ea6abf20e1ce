// A process that answers requests for the server. It ends when the server lets go of it.
import { parseProject } from '../engine/file/index.ts';
import { compileProject } from '../engine/run/index.ts';
import { followParent, hostInNode } from '../host/index.ts';
import { type Endpoint, endpointsOf } from './endpoint.ts';
import type { Answer, RoutedRequest } from './messages.ts';

export type Order =
  /** The project comes only when it differs from that of the runner's last job. */
  | { id: number; projectText?: string; flowAt: string; call: RoutedRequest }
  /** Nobody waits for that job any longer. */
  | { stop: number };

/** Without an id it only says that the runner is not computing. */
export type RunnerReport = { id: number; answer: Answer } | { id?: undefined };

followParent();

const SIGN_OF_LIFE_MS = 250;

let endpoints: ReadonlyMap<string, Endpoint> = new Map();
const stoppers = new Map<number, AbortController>();

const report = (message: RunnerReport): void => void process.send?.(message);

process.on('message', async (order: Order) => {
  if ('stop' in order) return stoppers.get(order.stop)?.abort();
  const { id, projectText, flowAt, call } = order;
  if (projectText !== undefined)
    endpoints = endpointsOf(compileProject(parseProject(projectText)), process.env);
  const stopper = new AbortController();
  stoppers.set(id, stopper);
  const answer = await (endpoints.get(flowAt) as Endpoint).answer(call, hostInNode(stopper.signal));
  stoppers.delete(id);
  report({ id, answer });
});

setInterval(() => stoppers.size > 0 && report({}), SIGN_OF_LIFE_MS);
