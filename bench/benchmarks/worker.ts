import { AckPolicy, type JetStreamManager, jetstreamManager } from '@nats-io/jetstream';
import { connect, nanos } from '@nats-io/transport-node';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { NatsServer } from '../../app/worker/index.ts';
import { built, CLI, temporaryFile } from '../support/processes.ts';
import { atLeast, printTable, ratio } from '../support/report.ts';
import { projectText } from '../support/typeloom.ts';
import { makeOrders, ONE_ORDER } from '../workloads/orders.ts';

const GOAL = 0.9;
const MESSAGES = 100_000;
const ROUNDS = 5;
const PUBLISHED_AT_ONCE = 1000;
const POLL_MS = 25;
const LONGEST_ROUND_MS = 120_000;

const median = (values: number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? 0;

/** From the start of the process until every message of a full stream is acknowledged. */
async function messagesPerSecond(manager: JetStreamManager, args: string[]): Promise<number> {
  await manager.streams.add({ name: 'OUT', subjects: ['done', 'bad'] });
  await manager.consumers.add('IN', {
    durable_name: 'bench',
    ack_policy: AckPolicy.Explicit,
    ack_wait: nanos(30_000),
    max_ack_pending: 2048,
  });
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: 'ignore', timeout: LONGEST_ROUND_MS });
  const ended = once(child, 'exit');
  try {
    while ((await manager.consumers.info('IN', 'bench')).ack_floor.stream_seq < MESSAGES) {
      if (child.exitCode !== null || child.killed) throw new Error(`node ${args.join(' ')} ended early.`);
      await sleep(POLL_MS);
    }
    const seconds = (performance.now() - start) / 1000;
    const { subjects } = (await manager.streams.info('OUT', { subjects_filter: '>' })).state;
    if (subjects?.done !== MESSAGES || subjects.bad)
      throw new Error(`The results are ${JSON.stringify(subjects)}.`);
    return MESSAGES / seconds;
  } finally {
    child.kill();
    await ended;
    await Promise.all([manager.streams.delete('OUT'), manager.consumers.delete('IN', 'bench')]);
  }
}

export async function run(): Promise<void> {
  const server = await new NatsServer().start();
  const connection = await connect({ servers: server.url });
  try {
    const manager = await jetstreamManager(connection);
    const client = manager.jetstream();
    await manager.streams.add({ name: 'IN', subjects: ['orders'] });
    const orders = makeOrders(PUBLISHED_AT_ONCE).map((order) => JSON.stringify(order));
    for (let sent = 0; sent < MESSAGES; sent += orders.length)
      await Promise.all(orders.map((order) => client.publish('orders', order)));

    const project = temporaryFile('worker.typeloom.json', projectText(ONE_ORDER));
    const flags = `--nats ${server.url} --stream IN --name bench --results done --rejects bad`.split(' ');
    const rounds: [ours: number, byHand: number][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      rounds.push([
        await messagesPerSecond(manager, [CLI, 'worker', project, ...flags]),
        await messagesPerSecond(manager, [built('nats-consumer.js'), server.url, 'IN', 'bench', 'done']),
      ]);
    }
    const [ours, byHand] = [median(rounds.map(([rate]) => rate)), median(rounds.map(([, rate]) => rate))];
    const perSecond = (rate: number): string => `${Math.round(rate).toLocaleString('en-US')} a second`;
    printTable([
      {
        Messages: MESSAGES.toLocaleString('en-US'),
        'typeloom worker': perSecond(ours),
        'By hand': perSecond(byHand),
        Ratio: ratio(ours / byHand),
        Goal: atLeast(ours / byHand, GOAL),
      },
    ]);
  } finally {
    await connection.close();
    await server.remove();
  }
}
