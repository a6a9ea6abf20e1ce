// Changes to a project that may let an input through. They are plain data, so that the worker can try them and
// the page can make them.
import { jsonText, setAt } from '../../engine/json/index.ts';
import {
  editParentOf,
  editTypeAt,
  ownerVariable,
  type Project,
  samplesOf,
  typeOfVariable,
  type TypePlace,
  withSamples,
} from '../../engine/project/index.ts';
import {
  retype,
  setConstraints,
  setNullable,
  setRequired,
  withColumnsRead,
} from '../../engine/schema/index.ts';
import { type Constraints, keyOfStep, type SimpleKind, type Type } from '../../engine/types/index.ts';
import { type OptionChange, setOption } from '../edits/index.ts';

export type DataRemedy =
  | { kind: 'option'; change: OptionChange }
  | { kind: 'addSample'; owner: string; text: string }
  | { kind: 'emptyText'; owner: string; text: string }
  | { kind: 'readColumns'; owner: string }
  | { kind: 'optional' | 'nullable' | 'allowExtras'; place: TypePlace }
  | { kind: 'retype'; place: TypePlace; to: SimpleKind | 'json' }
  | { kind: 'dropRule'; place: TypePlace; rule: keyof Constraints };

function withSample(project: Project, owner: string, text: string): Project {
  const variable = ownerVariable(project, owner);
  if (!variable || variable.samples?.includes(text)) return project;
  return setAt(project, owner, withSamples(project, variable, [...(variable.samples ?? []), text]));
}

function withEmptyText(project: Project, owner: string, text: string): Project {
  const variable = ownerVariable(project, owner);
  const { empty = [] } = variable?.file ?? {};
  if (!variable || empty.includes(text)) return project;
  return setAt(project, owner, { ...variable, file: { ...variable.file, empty: [...empty, text] } });
}

function withSampleColumnsRead(project: Project, owner: string): Project {
  const variable = ownerVariable(project, owner);
  if (!variable) return project;
  const type = typeOfVariable(project, variable);
  const samples = variable.samples?.map((text) => {
    const [sample] = samplesOf({ samples: [text] });
    const read = sample === undefined ? sample : withColumnsRead(type, sample, variable.file);
    return read === undefined || read === sample ? text : jsonText(read, { indent: 2 });
  });
  return setAt(project, owner, { ...variable, samples });
}

const allowExtras = (type: Type): Type => (type.kind === 'object' ? { ...type, extras: 'ignore' } : type);

export function applyRemedy(project: Project, remedy: DataRemedy): Project {
  switch (remedy.kind) {
    case 'option':
      return setOption(project, remedy.change);
    case 'addSample':
      return withSample(project, remedy.owner, remedy.text);
    case 'emptyText':
      return withEmptyText(project, remedy.owner, remedy.text);
    case 'readColumns':
      return withSampleColumnsRead(project, remedy.owner);
    case 'optional': {
      const key = keyOfStep(remedy.place.path.at(-1)) ?? '';
      return editParentOf(project, remedy.place, (parent) => setRequired(parent, key, false));
    }
    case 'allowExtras':
      return editParentOf(project, remedy.place, allowExtras);
    case 'nullable':
      return editTypeAt(project, remedy.place, (type) => setNullable(type, true));
    case 'retype':
      return editTypeAt(project, remedy.place, (type) => retype(type, { kind: remedy.to }));
    case 'dropRule':
      return editTypeAt(project, remedy.place, (type) => setConstraints(type, { [remedy.rule]: undefined }));
  }
}
