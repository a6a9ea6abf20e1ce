import { once } from 'node:events';
import { requireClose, requireExact } from '../support/compare.ts';
import { type Exchange, post, sendLoad } from '../support/http-load.ts';
import { built, CLI, Probed, temporaryFile } from '../support/processes.ts';
import { times } from '../support/random.ts';
import { atLeast, atMost, megabytes, printTable, ratio } from '../support/report.ts';
import { median } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { exactInvoice, makeOrders, ONE_ORDER } from '../workloads/orders.ts';

const GOAL = 0.9;
const ROUNDS = 15;
const REQUESTS_A_ROUND = 4000;
const WARM_UP = 20_000;
const MEMORY_STEPS = 4;
const REQUESTS_A_STEP = 25_000;
/** A leak of 20 bytes a request would pass this. */
const MOST_GROWTH_MEGABYTES = 2;

const ORDERS = makeOrders(100);
const BODIES = ORDERS.map((order) => JSON.stringify(order));

class Server {
  readonly rates: number[] = [];
  readonly cpuTimes: number[] = [];

  private constructor(
    readonly name: string,
    readonly process: Probed,
    private readonly url: URL,
  ) {}

  /** The program must print its address first. Its further output is read and dropped. */
  static async start(name: string, args: string[]): Promise<Server> {
    const started = new Probed(args);
    const [greeting] = await Promise.race([
      once(started.child.stdout, 'data'),
      started.ended.then(() => ['']),
    ]);
    return new Server(name, started, new URL('/invoices', /http:\S+/.exec(String(greeting))?.[0]));
  }

  async answerTo(body: string): Promise<string> {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(this.url, { method: 'POST', headers, body })).text();
  }

  exchange(body: string, status = 200): Exchange {
    return { request: post(this.url, body), status };
  }

  send(count: number, exchanges = BODIES.map((body) => this.exchange(body))): Promise<void> {
    return sendLoad(this.url, exchanges, count);
  }

  async timeRound(): Promise<void> {
    const before = await this.process.ask('usage');
    const start = performance.now();
    await this.send(REQUESTS_A_ROUND);
    this.rates.push(REQUESTS_A_ROUND / ((performance.now() - start) / 1000));
    this.cpuTimes.push(((await this.process.ask('usage')).cpuMs - before.cpuMs) / REQUESTS_A_ROUND);
  }

  async stop(): Promise<void> {
    this.process.child.kill();
    await this.process.ended;
  }
}

async function compareRates(ours: Server[], fastify: Server): Promise<void> {
  for (const order of ORDERS) {
    const [body, expected] = [JSON.stringify(order), JSON.stringify(exactInvoice(order))];
    for (const server of ours) requireExact(server.name, await server.answerTo(body), expected);
    requireClose(fastify.name, await fastify.answerTo(body), expected);
  }
  const servers = [fastify, ...ours];
  for (const server of servers) await server.send(WARM_UP);
  for (let round = 0; round < ROUNDS; round++) for (const server of servers) await server.timeRound();
  printTable(
    servers.map((server) => {
      const share = median(server.rates) / median(fastify.rates);
      return {
        Server: server.name,
        'Requests a second': Math.round(median(server.rates)).toLocaleString('en-US'),
        Ratio: ratio(share),
        'CPU a request': `${(median(server.cpuTimes) * 1000).toFixed(1)} µs`,
        Goal: server === fastify ? '' : atLeast(share, GOAL),
      };
    }),
  );
}

/** Every tenth request is bad: cut off, or with a value of the wrong type. */
async function watchMemory(server: Server): Promise<void> {
  const exchanges = BODIES.map((body, index) => {
    if (index % 10 !== 0) return server.exchange(body);
    return server.exchange(
      index % 20 === 0 ? body.slice(0, -9) : body.replace(/"qty":\d/, '"qty":"many"'),
      400,
    );
  });
  await server.send(WARM_UP, exchanges);
  const first = await server.process.ask('usage after collecting garbage');
  const rows = [];
  for (const step of times(MEMORY_STEPS + 1, (index) => index)) {
    if (step > 0) await server.send(REQUESTS_A_STEP, exchanges);
    const { heapBytes, residentBytes } = await server.process.ask('usage after collecting garbage');
    const growth = (heapBytes - first.heapBytes) / 1e6;
    rows.push({
      'Requests, a tenth bad': (step * REQUESTS_A_STEP).toLocaleString('en-US'),
      'Live heap': `${(heapBytes / 1e6).toFixed(1)} MB`,
      Resident: megabytes(residentBytes),
      Goal: step === MEMORY_STEPS ? atMost(growth, MOST_GROWTH_MEGABYTES, ' MB more heap') : '',
    });
  }
  printTable(rows);
}

export async function run(): Promise<void> {
  const project = temporaryFile(
    'serve.typeloom.json',
    projectText(ONE_ORDER, { method: 'POST', path: '/invoices' }),
  );
  const serve = [CLI, 'serve', project, '--port', '0'];
  const servers: Server[] = [];
  const start = async (name: string, args: string[]): Promise<Server> => {
    const server = await Server.start(name, args);
    servers.push(server);
    return server;
  };
  try {
    const fastify = await start('Fastify by hand, no log', [built('fastify-route.js')]);
    const quiet = await start('typeloom serve --quiet', [...serve, '--quiet']);
    const logging = await start('typeloom serve', serve);
    await compareRates([quiet, logging], fastify);
    await watchMemory(logging);
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
