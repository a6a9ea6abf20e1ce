// The entry of a thread in the slow lane. It answers one job at a time.
import { parentPort } from 'node:worker_threads';
import { parseProject } from '../engine/file/index.ts';
import { compileProject } from '../engine/run/index.ts';
import { type Endpoint, endpointsOf } from './endpoint.ts';
import { SERVER_HOST } from './host.ts';
import type { Job } from './slow-lane.ts';

let endpoints: ReadonlyMap<string, Endpoint> = new Map();

parentPort?.on('message', async ({ projectText, flowAt, call }: Job) => {
  if (projectText !== undefined)
    endpoints = endpointsOf(compileProject(parseProject(projectText)), {
      environment: process.env,
      host: SERVER_HOST,
    });
  parentPort?.postMessage(await endpoints.get(flowAt)?.answer(call));
});
