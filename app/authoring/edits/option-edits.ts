import { DEFAULT_OPTIONS, getAt, type Options, pointerTo, setAt } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';

export interface OptionChange<Name extends keyof Options = keyof Options> {
  /** Absent for the project's own options. */
  flowIndex?: number;
  name: Name;
  /** Undefined removes the setting, so that a flow follows the project again. */
  value: Options[Name] | undefined;
}

/** Sets an option, leaving no empty `options`, and no default spelled out on the project. */
export function setOption(project: Project, { flowIndex, name, value }: OptionChange): Project {
  const at = flowIndex === undefined ? '/options' : pointerTo('/flows', flowIndex, 'options');
  const isDefault = flowIndex === undefined && value === DEFAULT_OPTIONS[name];
  const options = setAt(getAt(project, at) ?? {}, pointerTo('', name), isDefault ? undefined : value);
  return setAt(project, at, Object.keys(options).length > 0 ? options : undefined);
}
