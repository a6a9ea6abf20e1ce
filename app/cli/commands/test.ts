import { Command } from 'commander';
import { compileProject, runSavedTest } from '../../engine/run/index.ts';
import { examples } from '../arguments.ts';
import { CLI_HOST } from '../host.ts';
import { print } from '../output.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { ClosedPipe, EXIT, runProblemText } from '../report.ts';

/** The tests go on when the reader stops, so that the status is that of all of them. */
const report = (text: string): Promise<void> =>
  print(text).catch((error: unknown) => (error instanceof ClosedPipe ? undefined : Promise.reject(error)));

async function test(path: string, options: { flow?: string }): Promise<void> {
  const { flows } = compileProject(await readProjectFile(path));
  const tally = { passed: 0, failed: 0 };
  for (const compiled of options.flow === undefined ? flows : [chooseFlow(flows, options.flow)]) {
    for (const saved of compiled.flow.tests ?? []) {
      const { passed, differences, problems } = await runSavedTest(compiled, saved, { log: CLI_HOST.log });
      tally[passed ? 'passed' : 'failed']++;
      if (!passed) process.exitCode = EXIT.failed;
      const details = [...differences.map(({ message }) => message), ...problems.map(runProblemText)];
      const head = `${passed ? 'pass' : 'FAIL'}  ${compiled.flow.name}: ${saved.name}`;
      await report(`${[head, ...details].join('\n      ')}\n`);
    }
  }
  const hasTests = tally.passed + tally.failed > 0;
  await report(
    hasTests
      ? `\n${tally.passed} passed, ${tally.failed} failed\n`
      : 'There are no saved tests. Make one with "Save as test" in the editor\'s preview.\n',
  );
}

export const command = new Command('test')
  .description("Run a project's saved tests, and show what differs")
  .argument('<project>', 'a .typeloom.json file')
  .option('--flow <name>', "run only this flow's tests")
  .addHelpText('after', examples('test orders.typeloom.json', 'test orders.typeloom.json --flow invoice'))
  .action(test);
