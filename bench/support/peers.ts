// The other ways to do a workload, each from text to text. Expressions are compiled before the clock starts.
import { JsonTemplateEngine, PathType } from '@rudderstack/json-template-engine';
import jmespath from 'jmespath';
import jsonata from 'jsonata';
import { execFileSync, spawnSync } from 'node:child_process';
import type { Workload } from '../workloads/workload.ts';

export interface Peer {
  name: string;
  /** How many times as fast as this peer Typeloom should be. */
  goal?: number;
  map(text: string): string | Promise<string>;
}

const LONGEST_RUN_MS = 120_000;

export const byHand = (workload: Workload, text: string): string =>
  JSON.stringify(workload.byHand(JSON.parse(text) as never));

function jqPeers(program: string): Peer[] {
  const { stdout: version, error } = spawnSync('jq', ['--version'], { encoding: 'utf8' });
  if (error) return [];
  const settings = { encoding: 'utf8', maxBuffer: Infinity, timeout: LONGEST_RUN_MS } as const;
  const map = (input: string): string => execFileSync('jq', ['-c', program], { ...settings, input });
  return [{ name: version.trim(), goal: 1.5, map }];
}

/** jq is among them where it is installed. */
export function peersFor(workload: Workload): Peer[] {
  const expression = jsonata(workload.jsonata);
  // Simple paths compile to plain property reads, which is this engine at its fastest.
  const template = JsonTemplateEngine.createAsSync(workload.jsonTemplate, {
    defaultPathType: PathType.SIMPLE,
  });
  const peers: Peer[] = [
    { name: 'json-template-engine', map: (text) => JSON.stringify(template.evaluate(JSON.parse(text))) },
    {
      name: 'JSONata',
      goal: 2,
      map: async (text) => JSON.stringify(await expression.evaluate(JSON.parse(text))),
    },
    ...jqPeers(workload.jq),
  ];
  const path = workload.jmespath;
  if (path)
    peers.push({ name: 'JMESPath', map: (text) => JSON.stringify(jmespath.search(JSON.parse(text), path)) });
  return peers;
}
