// Changes to a project that may let an input through. They are plain data, so that the worker can try them and
// the page can make them.
import { jsonText } from '../json/json-write.ts';
import type { Project } from '../project/model.ts';
import { type OptionChange, setOption } from '../project/option-edits.ts';
import { setAt } from '../json/pointer.ts';
import {
  editParentOf,
  editTypeAt,
  ownerVariable,
  type TypePlace,
  withSamples,
} from '../project/type-places.ts';
import { samplesOf, typeOfVariable } from '../project/variable-types.ts';
import { retype, setConstraints, setNullable, setRequired } from '../schema/edits.ts';
import { withColumnsRead } from '../schema/hints.ts';
import type { Constraints, SimpleKind, Type } from '../types/model.ts';
import { keyOfStep } from '../types/paths.ts';

export type Remedy =
  | { kind: 'option'; change: OptionChange }
  | { kind: 'addSample'; owner: string; text: string }
  | { kind: 'readColumns'; owner: string }
  | { kind: 'optional' | 'nullable' | 'allowExtras'; place: TypePlace }
  | { kind: 'retype'; place: TypePlace; to: SimpleKind | 'json' }
  | { kind: 'dropRule'; place: TypePlace; rule: keyof Constraints };

function withSample(project: Project, owner: string, text: string): Project {
  const variable = ownerVariable(project, owner);
  if (!variable || variable.samples?.includes(text)) return project;
  return setAt(project, owner, withSamples(project, variable, [...(variable.samples ?? []), text]));
}

function withSampleColumnsRead(project: Project, owner: string): Project {
  const variable = ownerVariable(project, owner);
  if (!variable) return project;
  const type = typeOfVariable(project, variable);
  const samples = variable.samples?.map((text) => {
    const [sample] = samplesOf({ samples: [text] });
    const read = sample === undefined ? sample : withColumnsRead(type, sample);
    return read === undefined || read === sample ? text : jsonText(read, { indent: 2 });
  });
  return setAt(project, owner, { ...variable, samples });
}

const allowExtras = (type: Type): Type => (type.kind === 'object' ? { ...type, extras: 'ignore' } : type);

export function applyRemedy(project: Project, remedy: Remedy): Project {
  switch (remedy.kind) {
    case 'option':
      return setOption(project, remedy.change);
    case 'addSample':
      return withSample(project, remedy.owner, remedy.text);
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
