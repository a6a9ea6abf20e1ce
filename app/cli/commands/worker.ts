import { Command, InvalidArgumentError } from 'commander';
import { createHash } from 'node:crypto';
import { projectText } from '../../engine/file/index.ts';
import { counted } from '../../engine/json/index.ts';
import { environmentNameOf, mainInputOf } from '../../engine/project/index.ts';
import { type CompiledFlow, compileProject, type GivenInput, mayBeLeftOut } from '../../engine/run/index.ts';
import { builtFile, collect, examples } from '../arguments.ts';
import { readBytes } from '../input.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';
import { originsOf } from '../run/sources.ts';
import { stopSignal } from '../stop-signal.ts';

interface WorkerFlags {
  flow?: string;
  nats: string;
  stream: string;
  results: string;
  rejects: string;
  subject?: string;
  name?: string;
  unwrap?: boolean;
  ackWait?: number;
  input?: string[];
  set?: string[];
}

const SHORTEST_ACK_WAIT_SECONDS = 0.1;

function parseSeconds(text: string): number {
  if (/^\d+(?:\.\d+)?$/.test(text) && Number(text) >= SHORTEST_ACK_WAIT_SECONDS) return Number(text);
  throw new InvalidArgumentError(`A number of seconds is needed, of at least ${SHORTEST_ACK_WAIT_SECONDS}.`);
}

const shortDigest = (...parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);

/** Messages are the flow's first input. The others are read once. */
async function furtherInputs(flow: CompiledFlow, flags: WorkerFlags): Promise<Map<string, GivenInput>> {
  const main = mainInputOf(flow.flow);
  if (!main)
    throw new UsageError(
      `A worker needs an input for the messages, but the flow ${flow.flow.name} has none.`,
    );
  const origins = originsOf(flow, { input: flags.input, set: flags.set });
  const given = new Map<string, GivenInput>();
  for (const input of flow.inputs) {
    const { variable } = input;
    const origin = origins.get(input);
    if (origin && variable === main)
      throw new UsageError(`The input ${main.name} takes the messages. Name another: --input NAME=FILE.`);
    if (origin) {
      given.set(
        variable.name,
        'path' in origin ? { bytes: await readBytes(origin.path), fileName: origin.path } : origin,
      );
    } else if (variable !== main && !mayBeLeftOut(input)) {
      const way =
        variable.in === 'env'
          ? `Set ${environmentNameOf(variable)}`
          : `Add --input ${variable.name}=FILE or --set ${variable.name}=TEXT`;
      throw new UsageError(`The input ${variable.name} is not given. ${way}.`);
    }
  }
  return given;
}

async function worker(path: string, flags: WorkerFlags): Promise<void> {
  const stop = stopSignal();
  const project = await readProjectFile(path);
  const flow = chooseFlow(compileProject(project).flows, flags.flow);
  const flowName = flow.flow.name;
  const setup = {
    projectText: projectText(project),
    flowName,
    inputs: await furtherInputs(flow, flags),
    unwrap: flags.unwrap === true,
  };
  // Two projects on one stream must not share a consumer by chance: each would see only some of the messages.
  const consumer =
    flags.name ?? `typeloom-${flowName.replace(/\W/g, '_')}-${shortDigest(project.name, flowName)}`;
  const { connectBroker, Runner, SetupError, work } = await import('../../worker/index.ts');
  const runner = await Runner.start(builtFile('worker-runner.js'), setup);
  try {
    const broker = await connectBroker({
      ...flags,
      urls: flags.nats,
      consumer,
      ackWaitSeconds: flags.ackWait,
      environment: process.env,
    });
    const ackWait = broker.ackWaitMs / 1000;
    if (flags.ackWait !== undefined && flags.ackWait !== ackWait)
      say(`warning: the consumer ${consumer} exists already, and keeps its own --ack-wait of ${ackWait} s.`);
    say(`Working on the stream ${flags.stream} as the consumer ${consumer}. Press Ctrl+C to stop.`);
    const workId = shortDigest(project.name, flowName, flags.results);
    const { results, rejects, left } = await work({
      broker,
      runner,
      flowWaits: flow.isAsync,
      workId,
      log: say,
      stop,
    });
    const leftOver =
      left > 0 ? ` Left ${left} to other workers, as the broker did not take their outcomes.` : '';
    say(
      `Stopped after ${counted(results + rejects, 'message')}, ${rejects.toLocaleString('en-US')} of them rejected.${leftOver}`,
    );
  } catch (error) {
    runner.stop();
    throw error instanceof SetupError ? new UsageError(error.message) : error;
  }
}

const ENVIRONMENT_HELP = `
Environment:
  NATS_USER, NATS_PASSWORD, NATS_TOKEN  a login
  NATS_CREDS, NATS_NKEY                 or a file of credentials, or of a seed
  NATS_CA, NATS_CERT, NATS_KEY          files for TLS
  TYPELOOM_VAR_name                     the value of the secret input "name"`;

export const command = new Command('worker')
  .description('Run a flow on each message of a NATS JetStream stream')
  .argument('<project>', 'a .typeloom.json file')
  .option('--flow <name>', 'the flow to run (default: the first)')
  .requiredOption(
    '--nats <url>',
    'the broker, such as nats://127.0.0.1:4222; several have commas between them',
  )
  .requiredOption('--stream <name>', 'the stream to read')
  .requiredOption('--results <subject>', 'where results are published')
  .requiredOption('--rejects <subject>', 'where messages that fail are published, with their errors')
  .option('--subject <filter>', 'read only these subjects of the stream')
  .option(
    '--name <consumer>',
    'workers of one name share the messages (default: from the project and the flow)',
  )
  .option('--unwrap', 'a null result publishes nothing, and a list a message for each item')
  .option('--ack-wait <seconds>', 'how long the broker waits for a silent worker (default: 30)', parseSeconds)
  .option('-i, --input <name=file>', 'a file for a further input, read once', collect)
  .option('--set <name=text>', 'a value for a further input', collect)
  .addHelpText('after', ENVIRONMENT_HELP)
  .addHelpText(
    'after',
    examples(
      'worker orders.typeloom.json --nats nats://127.0.0.1:4222 --stream ORDERS --results invoices --rejects rejects',
    ),
  )
  .action(worker);
