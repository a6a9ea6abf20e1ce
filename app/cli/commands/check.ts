import { Command } from 'commander';
import { analyse } from '../../engine/flow/index.ts';
import { counted, isError, jsonText, type Problem, ProjectError } from '../../engine/json/index.ts';
import { examples } from '../arguments.ts';
import { print } from '../output.ts';
import { readProjectFile } from '../project-file.ts';
import { exactJson, EXIT, projectProblemText } from '../report.ts';

async function problemsOf(path: string): Promise<readonly Problem[]> {
  try {
    return analyse(await readProjectFile(path)).problems;
  } catch (error) {
    if (error instanceof ProjectError) return error.problems;
    throw error;
  }
}

function summary(problems: readonly Problem[]): string {
  if (problems.length === 0) return 'No problems.';
  const errors = problems.filter(isError).length;
  const total = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}.`;
  return [...problems.map(projectProblemText), total].join('\n\n');
}

async function check(path: string, { json }: { json?: boolean }): Promise<void> {
  const problems = await problemsOf(path);
  if (problems.some(isError)) process.exitCode = EXIT.wrongCall;
  await print(
    `${json ? jsonText(exactJson(problems), { indent: process.stdout.isTTY ? 2 : 0 }) : summary(problems)}\n`,
  );
}

export const command = new Command('check')
  .description("Print a project's errors and warnings, with their fixes")
  .argument('<project>', 'a .typeloom.json file')
  .option('--json', 'print the problems as a JSON list')
  .addHelpText('after', examples('check orders.typeloom.json', 'check orders.typeloom.json --json'))
  .action(check);
