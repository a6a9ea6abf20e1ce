import { Command } from 'commander';
import { analyse } from '../../engine/flow/index.ts';
import { isError, jsonText, ProjectError } from '../../engine/json/index.ts';
import { describeService, yamlText } from '../../engine/openapi/index.ts';
import { chooseVersion, operationsOf } from '../../engine/project/index.ts';
import { examples } from '../arguments.ts';
import { print } from '../output.ts';
import { readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';

async function openapi(
  path: string,
  { apiVersion, yaml }: { apiVersion?: string; yaml?: boolean },
): Promise<void> {
  const project = await readProjectFile(path);
  const analysis = analyse(project);
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0) throw new ProjectError(errors);
  const choice = chooseVersion(project, apiVersion);
  if ('fault' in choice) throw new UsageError(`--api-version: ${choice.fault}`);
  if (operationsOf(project).length === 0) say('No flow is published, so the description has no operations.');
  const description = describeService(analysis, {
    ...choice,
    isSecured: Boolean(process.env.TYPELOOM_API_KEY),
  });
  await print(yaml ? yamlText(description) : `${jsonText(description, { indent: 2 })}\n`);
}

export const command = new Command('openapi')
  .description('Print the OpenAPI 3.1 description of the published flows')
  .argument('<project>', 'a .typeloom.json file')
  .option('--api-version <name>', "the version to describe, if not the service's default")
  .option('--yaml', 'print YAML instead of JSON')
  .addHelpText(
    'after',
    examples('openapi shop.typeloom.json', 'openapi shop.typeloom.json --api-version v1 --yaml'),
  )
  .action(openapi);
