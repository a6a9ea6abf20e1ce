// A project's operations, served over HTTP on Fastify. An endpoint is one operation ready to answer. A request and
// its answer are plain data, so that a run which may be long can go to a runner, a process of its own.
export { RestServer } from './server.ts';
