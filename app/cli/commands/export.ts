import { Command } from 'commander';
import { exportFlow } from '../../engine/export/index.ts';
import { examples } from '../arguments.ts';
import { refuseUnwritable, writeResult } from '../output.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';

/** TypeScript looks for the types of `.mjs` in `.d.mts`, and for those of `.js` in `.d.ts`. */
const MODULE_EXTENSION = /\.(m?)js$/;

async function exportModule(
  path: string,
  { flow: name, output }: { flow?: string; output: string },
): Promise<void> {
  if (!MODULE_EXTENSION.test(output))
    throw new UsageError(`--output must end in .mjs or .js, but it is ${output}.`);
  const typesPath = output.replace(MODULE_EXTENSION, '.d.$1ts');
  const project = await readProjectFile(path);
  const { flow } = chooseFlow(
    project.flows.map((each) => ({ flow: each })),
    name,
  );
  const { code, declarations } = exportFlow(project, flow);
  [output, typesPath].forEach(refuseUnwritable);
  await writeResult(typesPath, declarations);
  await writeResult(output, code);
  say(`Wrote ${output} and ${typesPath}.`);
}

export const command = new Command('export')
  .description('Write a flow as one JavaScript module that needs nothing else, with its TypeScript types')
  .argument('<project>', 'a .typeloom.json file')
  .option('--flow <name>', 'the flow to export, if not the first')
  .requiredOption('-o, --output <file>', 'the module, such as flow.mjs; its types go beside it')
  .addHelpText(
    'after',
    examples(
      'export orders.typeloom.json --output orders.mjs',
      'export shop.typeloom.json --flow price --output price.mjs',
    ),
  )
  .action(exportModule);
