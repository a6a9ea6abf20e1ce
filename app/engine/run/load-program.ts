import { translateProject } from '../flow/translate.ts';
import type { Kits } from '../functions/kits/index.ts';
import type { Project } from '../project/model.ts';
import { checkedAnalysis, linkProgram } from './link-program.ts';
import type { Program } from './program.ts';

const KIT_LOADERS: { [Name in keyof Kits]: () => Promise<Kits[Name]> } = {
  charsets: () => import('../functions/kits/charsets.ts'),
  csv: () => import('../functions/kits/csv.ts'),
  hashes: () => import('../functions/kits/hashes.ts'),
  powers: () => import('../functions/kits/powers.ts'),
  xml: () => import('../functions/kits/xml.ts'),
};

/** As `compileProject`, but it loads only the kits that the project calls for, which keeps a command's start quick. */
export async function loadProgram(project: Project): Promise<Program> {
  const translation = translateProject(project);
  const analysis = checkedAnalysis(project, translation);
  const { source } = translation.code();
  const needed = Object.entries(KIT_LOADERS).filter(([name]) => translation.kits.has(name));
  const kits = await Promise.all(needed.map(async ([name, load]) => [name, await load()]));
  return linkProgram(analysis, translation, source, Object.fromEntries(kits));
}
