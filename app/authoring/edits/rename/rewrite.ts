import { type Replacement, replaceRanges, type Site } from '../../../engine/expression/index.ts';
import type { Analysis } from '../../../engine/flow/index.ts';
import { setAt, type Table } from '../../../engine/json/index.ts';
import type { Project } from '../../../engine/project/index.ts';

/** The analysed project with replacements made in each of its expressions. */
export function rewriteSites(analysis: Analysis, replacementsIn: (site: Site) => Replacement[]): Project {
  let { project } = analysis;
  for (const site of analysis.sites.values()) {
    const replacements = replacementsIn(site);
    if (replacements.length > 0) project = setAt(project, site.at, replaceRanges(site.text, replacements));
  }
  return project;
}

/** The entry keeps its position, and replaces one that had the new key. A table without it is given back. */
export function withRenamedEntry<Entry>(table: Table<Entry>, from: string, to: string): Table<Entry> {
  if (!table.has(from)) return table;
  const others = [...table].filter(([key]) => key !== to);
  return new Map(others.map(([key, entry]) => [key === from ? to : key, entry]));
}
