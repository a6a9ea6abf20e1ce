import { requireExact } from '../support/compare.ts';
import { atMost, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { typeloomMapper } from '../support/typeloom.ts';
import { named, WORKLOADS } from '../workloads/index.ts';
import { SEARCHES } from '../workloads/searches.ts';

const GOAL = 15;
const ROUNDS = { fewestRounds: 3, mostRounds: 5 };

export async function run(names: readonly string[]): Promise<void> {
  const rows = [];
  for (const workload of named([...WORKLOADS, ...SEARCHES], names)) {
    const map = typeloomMapper(workload.typeloom);
    const count = workload.count / 2;
    const [small, large] = [workload.data(count), workload.data(count * 10)];
    for (const { input, expected } of [small, large]) requireExact('Typeloom', await map(input), expected);
    const [once, tenfold] = await race([() => map(small.input), () => map(large.input)], ROUNDS);
    rows.push({
      Workload: workload.name,
      Records: count.toLocaleString('en-US'),
      Time: milliseconds(once.wall),
      'Ten times as many': milliseconds(tenfold.wall),
      Ratio: ratio(tenfold.wall / once.wall),
      'In CPU time': ratio(tenfold.cpu / once.cpu),
      Goal: atMost(tenfold.wall / once.wall, GOAL),
    });
  }
  printTable(rows);
}
