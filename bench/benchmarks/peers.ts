import { requireClose, requireExact } from '../support/compare.ts';
import { peersFor } from '../support/peers.ts';
import { atLeast, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { typeloomMapper } from '../support/typeloom.ts';
import { workloadsNamed } from '../workloads/index.ts';

/** The slowest peers take many seconds, and are timed once. */
const ROUNDS = { fewestRounds: 1, mostRounds: 5 };

export async function run(names: readonly string[]): Promise<void> {
  const rows = [];
  for (const workload of workloadsNamed(names)) {
    const { input, expected } = workload.data(workload.count);
    const map = typeloomMapper(workload.typeloom);
    const peers = peersFor(workload);
    requireExact('Typeloom', await map(input), expected);
    for (const peer of peers) requireClose(peer.name, await peer.map(input), expected);
    const [ours, ...theirs] = await race(
      [() => map(input), ...peers.map((peer) => () => peer.map(input))],
      ROUNDS,
    );
    for (const [index, { name, goal }] of peers.entries()) {
      const wall = theirs[index]?.wall ?? NaN;
      rows.push({
        Workload: workload.name,
        Peer: name,
        'Its time': milliseconds(wall),
        Typeloom: milliseconds(ours.wall),
        'Times as fast': ratio(wall / ours.wall),
        Goal: goal === undefined ? '' : atLeast(wall / ours.wall, goal),
      });
    }
  }
  printTable(rows);
}
