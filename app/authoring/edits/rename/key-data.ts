// A renamed key in what a project stores beside its actions: types, defaults, samples and saved tests.
import { isJsonObject, type Json, jsonText, setAt } from '../../../engine/json/index.ts';
import {
  definitionsOf,
  type Flow,
  outputOf,
  type Project,
  samplesOf,
  type SavedTest,
  typeOfVariable,
  type Variable,
  withType,
} from '../../../engine/project/index.ts';
import { fits, toSchema, withKeyRenamedInRules } from '../../../engine/schema/index.ts';
import {
  childAt,
  innerTypesOf,
  resolve,
  type Type,
  updateAt,
  withFields,
} from '../../../engine/types/index.ts';
import { holdsKey, type KeyChange } from './key-change.ts';
import { withRenamedEntry } from './rewrite.ts';

function reachesKey(root: Type, change: KeyChange): boolean {
  const types = new Set([resolve(root)]);
  for (const type of types) innerTypesOf(type).forEach(([, child]) => types.add(resolve(child)));
  return [...types].some((type) => holdsKey(type, change));
}

function renameInValue(written: Type | undefined, value: Json, change: KeyChange): Json {
  const type = written && resolve(written);
  if (type?.kind === 'oneOf') {
    const variant = type.variants.find((candidate) => fits(candidate, value));
    return renameInValue(variant, value, change);
  }
  if (type?.kind === 'list' && Array.isArray(value))
    return value.map((item) => renameInValue(type.items, item, change));
  if (!type || !isJsonObject(value)) return value;
  const entries = Array.from(value, ([key, inner]): [string, Json] => {
    const child = childAt(type, { key }) ?? childAt(type, 'values') ?? childAt(type, 'extras');
    return [key, renameInValue(child, inner, change)];
  });
  const object = new Map(entries);
  return holdsKey(type, change) ? new Map(withRenamedEntry(object, change.from, change.to)) : object;
}

/** Text that is not JSON, or that lacks the key, stays as it was written. */
function renameInText(type: Type, text: string, change: KeyChange): string {
  const [value] = samplesOf({ samples: [text] });
  if (value === undefined) return text;
  const layout = { indent: text.trim().includes('\n') ? 2 : 0 };
  const renamed = jsonText(renameInValue(type, value, change), layout);
  return renamed === jsonText(value, layout) ? text : renamed;
}

/** Gives back the same type where neither it nor a default in it holds the key. */
function renameInType(type: Type, change: KeyChange): Type {
  const children = type.kind === 'named' ? [] : innerTypesOf(type);
  let renamed = children.reduce(
    (parent, [step]) => updateAt(parent, [step], (child) => renameInType(child, change)),
    type,
  );
  if (renamed.kind === 'object' && holdsKey(type, change))
    renamed = withFields(renamed, withRenamedEntry(renamed.fields, change.from, change.to));
  if (holdsKey(type, change)) renamed = withKeyRenamedInRules(renamed, change.from, change.to);
  if (type.default === undefined || !reachesKey(type, change)) return renamed;
  return { ...renamed, default: renameInValue(type, type.default, change) };
}

function renameInVariable(project: Project, variable: Variable, change: KeyChange): Variable {
  const before = typeOfVariable(project, variable);
  const after = renameInType(before, change);
  const samples = variable.samples?.map((text) => renameInText(before, text, change));
  const changed = setAt(variable, '/samples', samples);
  return after === before ? changed : withType(changed, after);
}

function renameInFlow(project: Project, flow: Flow, change: KeyChange): Flow {
  const touched = flow.variables.filter((variable) => reachesKey(typeOfVariable(project, variable), change));
  if (touched.length === 0) return flow;
  const inText = (name: string | undefined, text: string): string => {
    const variable = touched.find((candidate) => candidate.name === name);
    return variable ? renameInText(typeOfVariable(project, variable), text, change) : text;
  };
  const inTest = ({ inputs, output, ...test }: SavedTest): SavedTest => ({
    ...test,
    ...(inputs && { inputs: new Map(Array.from(inputs, ([name, text]) => [name, inText(name, text)])) }),
    ...(output !== undefined && { output: inText(outputOf(flow)?.name, output) }),
  });
  const variables = flow.variables.map((variable) =>
    touched.includes(variable) ? renameInVariable(project, variable, change) : variable,
  );
  return setAt({ ...flow, variables }, '/tests', flow.tests?.map(inTest));
}

export function renameKeyInData(project: Project, change: KeyChange): Project {
  let renamed = { ...project, flows: project.flows.map((flow) => renameInFlow(project, flow, change)) };
  for (const [name, before] of definitionsOf(project)) {
    const after = renameInType(before, change);
    if (after !== before) renamed = { ...renamed, $defs: new Map(renamed.$defs).set(name, toSchema(after)) };
  }
  return renamed;
}
