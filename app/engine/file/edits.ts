import { getAt, setAt } from '../json/pointer.ts';
import type { Edit, Fix } from '../json/problems.ts';
import { isJsonObject } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import { mappingFromJson } from './file-json.ts';

/** An edit holds what the file would. Texts and types are the same in memory; a mapping, or a table of them, is not. */
function inMemory(project: Project, { at, value }: Edit): unknown {
  if (!isJsonObject(value) || !/^\/flows\/\d+\/actions\//.test(at)) return value;
  if (typeof getAt(project, at) === 'string') return mappingFromJson(value);
  return new Map(Array.from(value, ([key, mapping]) => [key, mappingFromJson(mapping)]));
}

export const applyFix = (project: Project, { edits }: Fix): Project =>
  edits.reduce((changed, edit) => setAt(changed, edit.at, inMemory(changed, edit)), project);
