import { Command, InvalidArgumentError } from 'commander';
import { converterPage, exportFlow } from '../../engine/export/index.ts';
import { type Format, FORMATS } from '../../engine/formats/index.ts';
import type { Flow, Project } from '../../engine/project/index.ts';
import { examples } from '../arguments.ts';
import { refuseOverwriting, refuseUnwritable, writeResult } from '../output.ts';
import { chooseFlow, readProjectFile } from '../project-file.ts';
import { say, UsageError } from '../report.ts';

/** TypeScript looks for the types of `.mjs` in `.d.mts`, and for those of `.js` in `.d.ts`. */
const MODULE_EXTENSION = /\.(m?)js$/;
const PAGE_EXTENSION = /\.html?$/i;

interface ExportFlags {
  flow?: string;
  output: string;
  formats?: Format[];
}

const parseFormats = (text: string): Format[] =>
  text.split(',').map((name) => {
    const format = FORMATS.find((known) => known === name.trim());
    if (!format) throw new InvalidArgumentError(`The formats are ${FORMATS.join(', ')}.`);
    return format;
  });

function refuseTarget(target: string, source: string): void {
  refuseOverwriting(target, [source]);
  refuseUnwritable(target);
}

async function writeModule(
  project: Project,
  flow: Flow,
  { output, formats }: ExportFlags,
  source: string,
): Promise<void> {
  const typesPath = output.replace(MODULE_EXTENSION, '.d.$1ts');
  const { code, declarations } = exportFlow(project, flow, { formats });
  for (const target of [output, typesPath]) refuseTarget(target, source);
  await writeResult(typesPath, declarations);
  await writeResult(output, code);
  say(`Wrote ${output} and ${typesPath}.`);
}

async function writePage(
  project: Project,
  flow: Flow,
  { output }: ExportFlags,
  source: string,
): Promise<void> {
  const { default: screen } = await import('virtual:converter-screen');
  const page = converterPage(project, flow, screen);
  refuseTarget(output, source);
  await writeResult(output, page);
  say(`Wrote ${output}. It opens in any browser, and needs nothing else.`);
}

async function exportTo(path: string, flags: ExportFlags): Promise<void> {
  const { flow: name, output } = flags;
  const isPage = PAGE_EXTENSION.test(output);
  if (!isPage && !MODULE_EXTENSION.test(output))
    throw new UsageError(`--output must end in .mjs or .js, or in .html for a page, but it is ${output}.`);
  const project = await readProjectFile(path);
  const { flow } = chooseFlow(
    project.flows.map((each) => ({ flow: each })),
    name,
  );
  await (isPage ? writePage : writeModule)(project, flow, flags, path);
}

export const command = new Command('export')
  .description('Write a flow as one file that needs nothing else: a JavaScript module or a converter page')
  .argument('<project>', 'a .typeloom.json file')
  .option('--flow <name>', 'the flow to export, if not the first')
  .option('--formats <names>', "further formats for a module's runFile, such as csv,xlsx", parseFormats)
  .requiredOption(
    '-o, --output <file>',
    'a module (flow.mjs, whose types go beside it) or a page (flow.html)',
  )
  .addHelpText(
    'after',
    examples(
      'export orders.typeloom.json --output orders.mjs',
      'export shop.typeloom.json --flow price --output price.mjs',
      'export orders.typeloom.json --output orders.html',
    ),
  )
  .action(exportTo);
