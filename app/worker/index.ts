// Runs a flow on each message of a NATS JetStream stream. The outcome of a message is its results or its reject, and the
// message is acknowledged only once that is stored. The flow runs in a process of its own, the runner, so that the
// broker hears from the worker however long a run takes, and no message can end it.
export { connectBroker, SetupError } from './broker.ts';
export { Runner } from './runner.ts';
export { NatsServer } from './testing/nats-server.ts';
export { work } from './work.ts';
