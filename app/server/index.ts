// A project's operations, served over HTTP on Fastify. An endpoint is one operation ready to answer. A request and
// its answer are plain data, so that a long run can move to another thread.
export { RestServer } from './server.ts';
