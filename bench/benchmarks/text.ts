import { requireClose, requireExact } from '../support/compare.ts';
import { byHand } from '../support/peers.ts';
import { atMost, megabytes, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { typeloomMapper } from '../support/typeloom.ts';
import { workloadsNamed } from '../workloads/index.ts';

export async function run(names: readonly string[]): Promise<void> {
  const rows = [];
  for (const workload of workloadsNamed(names)) {
    const { input, expected } = workload.data(workload.count);
    const map = typeloomMapper(workload.typeloom);
    requireExact('Typeloom', await map(input), expected);
    requireClose('Hand-written JavaScript', byHand(workload, input), expected);
    const [ours, theirs] = await race([() => map(input), () => byHand(workload, input)]);
    rows.push({
      Workload: workload.name,
      Input: megabytes(Buffer.byteLength(input)),
      Typeloom: milliseconds(ours.wall),
      'By hand': milliseconds(theirs.wall),
      Ratio: ratio(ours.wall / theirs.wall),
      'In CPU time': ratio(ours.cpu / theirs.cpu),
      Goal: atMost(ours.wall / theirs.wall, workload.goal),
    });
  }
  printTable(rows);
}
