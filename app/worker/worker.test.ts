// The built command against a real broker. Each test counts that every message ends as exactly one result or reject.
import { jetstreamManager } from '@nats-io/jetstream';
import { connect, headers } from '@nats-io/transport-node';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { buildCli, Sandbox } from '../cli/testing/sandbox.ts';
import { mockHost } from '../engine/http/testing/mock-host.ts';
import {
  assign,
  compute,
  input,
  integer,
  list,
  local,
  nullable,
  object,
  output,
  project,
  response,
  string,
} from '../engine/testing/projects.ts';
import { NatsServer } from './testing/nats-server.ts';

beforeAll(buildCli, 60_000);

const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);
const ascending = (numbers: number[]) => numbers.toSorted((left, right) => left - right);
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 40_000, interval: 50 });
const copy = compute(integer, 'x', integer);
const afterWaiting = (seconds: number) =>
  project(
    [input('x', integer), output(integer)],
    [{ kind: 'wait', seconds: String(seconds) }, assign('out', 'x')],
  );

async function setUp(file: object, { flags = ['--jetstream'], login = {} } = {}) {
  const server = await new NatsServer(flags).start();
  const connection = await connect({
    servers: server.url,
    reconnectTimeWait: 100,
    maxReconnectAttempts: -1,
    ...login,
  });
  onTestFinished(() => connection.close().then(() => server.remove()));
  const manager = await jetstreamManager(connection);
  const client = manager.jetstream();
  await manager.streams.add({ name: 'IN', subjects: ['in.*'] });
  await manager.streams.add({ name: 'OUT', subjects: ['done', 'bad'] });
  const box = new Sandbox({ p: file, 'names.csv': 'name\nAda\nBo\n' });
  const call = `worker p --nats ${server.url} --stream IN --results done --rejects bad`;

  async function start(more = '', env = {}) {
    const worker = box.start(`${call} --name w --ack-wait 1 ${more}`.trim(), env);
    let log = '';
    worker.child.stderr.on('data', (text) => (log += text));
    await eventually(() => expect(log).toContain('Working on'));
    return worker;
  }
  const send = (messages: unknown[], subject = 'in.a') =>
    Promise.all(
      messages.map((message) =>
        client.publish(subject, message instanceof Uint8Array ? message : JSON.stringify(message)),
      ),
    );
  const storedCount = async () => (await manager.streams.info('OUT')).state.messages;

  /** Once the consumer has nothing left, all that was stored. */
  async function outcomes() {
    await eventually(async () =>
      expect(await manager.consumers.info('IN', 'w')).toMatchObject({ num_pending: 0, num_ack_pending: 0 }),
    );
    const stored = { done: [], bad: [] };
    const reading = upTo(await storedCount()).map((n) => manager.streams.getMessage('OUT', { seq: n + 1 }));
    for (const message of await Promise.all(reading)) stored[message.subject].push(message.json());
    return stored;
  }
  return { server, manager, client, box, call, start, send, storedCount, outcomes };
}

it('shares a stream among workers, and loses and doubles nothing when one is killed and the broker restarts', async () => {
  const { server, start, send, storedCount, outcomes } = await setUp(afterWaiting(0.02));
  const [killed, ...others] = await Promise.all([start(), start(), start()]);
  await send(upTo(3000).map((n) => (n % 100 === 7 ? 'seven' : n)));
  await eventually(async () => expect(await storedCount()).toBeGreaterThan(300));
  killed.child.kill('SIGKILL');
  expect(await storedCount()).toBeLessThan(3000);
  await server.stop();
  await server.start();
  const { done, bad } = await outcomes();
  expect(ascending(done)).toEqual(upTo(3000).filter((n) => n % 100 !== 7));
  expect(ascending(bad.map(({ sequence }) => sequence))).toEqual(upTo(30).map((n) => n * 100 + 8));
  for (const { child, ended } of others) {
    child.kill();
    expect(await ended).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Connected again[^]*Stopped after [1-9]/),
    });
  }
});

it('rejects what cannot be read, fails, is too large or uses up the memory, and goes on', async () => {
  const sized =
    'x.n == 3 ? 1.upTo(9000).flatMap(a => 1.upTo(9000).map(b => { a: a, b: b })).count().toString() : "".padStart((6 / x.n).round() * 200000)';
  const { start, send, outcomes } = await setUp(
    compute(object({ n: integer }), sized, string, { format: 2 }),
  );
  const large = { n: 'a'.repeat(1_048_500) };
  await send([
    { n: 0 },
    Buffer.from('{"n":'),
    Buffer.of(0xff, 0x00),
    { n: 1 },
    large,
    { n: 3 },
    { n: 600 },
    { n: 700 },
  ]);
  await start('', { NODE_OPTIONS: '--max-old-space-size=64' });
  const { done, bad } = await outcomes();
  expect(done).toEqual(['', '']);
  expect(
    bad
      .toSorted((left, right) => left.sequence - right.sequence)
      .map(({ sequence, record, errors }) => [sequence, record, errors[0].code]),
  ).toEqual([
    [1, { n: 0 }, 'division-by-zero'],
    [2, '{"n":', 'invalid-json'],
    [3, { base64: '/wA=' }, 'invalid-json'],
    [4, { n: 1 }, 'limit'],
    [5, null, 'wrong-type'],
    [6, { n: 3 }, 'limit'],
  ]);
});

it('runs a flow once though it outlasts the time for an acknowledgement, and finishes it on SIGTERM', async () => {
  let calls = 0;
  const host = await mockHost((_, reply) => reply.end(String(++calls)));
  // It computes, and does not wait, until the clock has moved on by more than twice that time.
  const busy = [
    { kind: 'request', method: 'POST', url: `"http://${host}/"`, target: 'reply' },
    assign('out', 'DateTime.Now().toMillis()'),
    { kind: 'while', condition: 'DateTime.Now().toMillis() < out + x', max: 1e9, do: [] },
    assign('out', 'x'),
  ];
  const { start, send, outcomes } = await setUp(
    project([input('x', integer), local('reply', response), output(integer)], busy, { hosts: [host] }),
  );
  const first = await start();
  await send([2500]);
  await eventually(() => expect(calls).toBe(1));
  first.child.kill('SIGTERM');
  await start();
  expect(await first.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('after 1 message,') });
  expect([await outcomes(), calls]).toEqual([{ done: [2500], bad: [] }, 1]);
});

it('filters, unwraps, takes further inputs and XML, and stores nothing twice when it reads a stream again', async () => {
  const variables = [
    input('x', object({ n: integer })),
    input('names', list(object({ name: string }))),
    output(nullable(list(string))),
  ];
  const file = project(variables, [
    assign('out', 'x.n == 0 ? null : names.map(row => row.name + x.n.toString())'),
  ]);
  const { manager, client, start, send, outcomes } = await setUp(file);
  await send([{ n: 0 }, { n: 1 }]);
  await send([{ n: 9 }], 'in.other');
  const labelled = headers();
  labelled.set('content-type', 'application/xml');
  await client.publish('in.a', '<x><n>2</n></x>', { headers: labelled });
  for (let reading = 0; reading < 2; reading++) {
    const { ended } = await start('--subject in.a --unwrap --input names=names.csv');
    expect((await outcomes()).done.sort()).toEqual(['Ada1', 'Ada2', 'Bo1', 'Bo2']);
    await manager.consumers.delete('IN', 'w');
    expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('consumer not found') });
  }
});

it('takes its login from the environment, and names what to create', async () => {
  const login = { user: 'ada', pass: 'open-sesame' };
  const { manager, box, call, start, send, outcomes } = await setUp(copy, {
    flags: ['--jetstream', '--user', login.user, '--pass', login.pass],
    login,
  });
  const env = { NATS_USER: login.user, NATS_PASSWORD: login.pass };
  await manager.consumers.add('IN', {
    durable_name: 'other',
    filter_subject: 'in.b',
    ack_policy: 'explicit',
  });
  const refusals = [
    [call, { ...env, NATS_PASSWORD: 'hunter2' }, /^(?!.*hunter2).*NATS_PASSWORD/],
    [call.replace('IN', 'NONE'), env, /no stream NONE\. Create it/],
    [call.replace('done', 'nowhere'), env, /No stream stores the subject nowhere.*--subjects nowhere/],
    [call.replace('bad', 'in.bad'), env, /read its own rejects/],
    [`${call} --subject else`, env, /does not store else/],
    [`${call} --name other`, env, /consumer other reads in\.b/],
  ] as const;
  for (const [args, environment, message] of refusals)
    expect(await box.call(args, { env: environment })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  await start('', env);
  await send([1]);
  expect(await outcomes()).toEqual({ done: [1], bad: [] });
});
