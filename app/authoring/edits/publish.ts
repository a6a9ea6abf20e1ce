// The edits that publish a flow. They keep a path's {names} and the inputs that come from the path in step.
import { setAt } from '../../engine/json/index.ts';
import {
  type Flow,
  inputsOf,
  type InputSource,
  operationsOf,
  parameterNames,
  type Project,
  SECRET_STAND_IN,
  trimPath,
  typeOfVariable,
  type Variable,
  withSamples,
  withType,
} from '../../engine/project/index.ts';
import { setTraits, toSchema } from '../../engine/schema/index.ts';
import { defaultOf, resolve, STRING } from '../../engine/types/index.ts';

const STRUCTURES = ['object', 'dictionary', 'list', 'oneOf', 'json'];

const keyOf = (variable: Variable): string => variable.key ?? variable.name;

const mapInputs = (flow: Flow, change: (input: Variable) => Variable): Flow => ({
  ...flow,
  variables: flow.variables.map((variable) => (variable.role === 'input' ? change(variable) : variable)),
});

/** `priceList` gives `/price-list`, or `/price-list-2` where that is taken. */
function freePath(project: Project, name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2').replaceAll('_', '-');
  const base = `/${words.toLowerCase()}`;
  const taken = new Set(operationsOf(project).map(({ path }) => path));
  let path = base;
  for (let suffix = 2; taken.has(path); suffix++) path = `${base}-${suffix}`;
  return path;
}

/** A flow that takes only simple values becomes a GET with those in the query; any other a POST. */
export function publish(project: Project, flow: Flow): Flow {
  const inBody = inputsOf(flow).filter((input) => (input.in ?? 'body') === 'body');
  const needsBody = inBody.some((input) => STRUCTURES.includes(resolve(typeOfVariable(project, input)).kind));
  const inPath = inputsOf(flow).filter((input) => input.in === 'path');
  const path = freePath(project, flow.name) + inPath.map((input) => `/{${keyOf(input)}}`).join('');
  const placed = mapInputs(flow, (input) =>
    !needsBody && inBody.includes(input) ? { ...input, in: 'query' } : input,
  );
  return { ...placed, http: { method: needsBody ? 'POST' : 'GET', path } };
}

/** An input that the path comes to name is read from it, and one that it no longer names from the query. */
export function setPath(flow: Flow, path: string): Flow {
  const names = parameterNames(path);
  return mapInputs(setAt(flow, '/http/path', path), (input) => {
    const isNamed = names.includes(keyOf(input));
    if (isNamed && input.in !== 'env') return { ...input, in: 'path' };
    return !isNamed && input.in === 'path' ? { ...input, in: 'query' } : input;
  });
}

/** The flow without any value of one input: no sample, no default, and a stand-in in each test. */
function withoutValuesOf(project: Project, flow: Flow, input: Variable): Flow {
  const unsampled = withSamples(project, input, []);
  const type = typeOfVariable(project, unsampled);
  const bare =
    type.default === undefined ? unsampled : withType(unsampled, setTraits(type, { default: undefined }));
  const tests = flow.tests?.map((test) => ({
    ...test,
    inputs: new Map(test.inputs).set(input.name, SECRET_STAND_IN),
  }));
  return setAt(
    mapInputs(flow, (other) => (other === input ? bare : other)),
    '/tests',
    tests,
  );
}

/** The flow with a new text input that is read from the environment. The name must be free. */
export function addSecret(project: Project, flow: Flow, name: string): Flow {
  const secret: Variable = { name, role: 'input', in: 'env', type: toSchema(STRING) };
  return withoutValuesOf(project, { ...flow, variables: [...flow.variables, secret] }, secret);
}

/** True where the project holds a value of the input, which making it a secret removes. */
export const hasStoredValue = (project: Project, flow: Flow, input: Variable): boolean =>
  input.samples !== undefined ||
  defaultOf(typeOfVariable(project, input)) !== undefined ||
  (flow.tests ?? []).some((test) => (test.inputs?.get(input.name) ?? SECRET_STAND_IN) !== SECRET_STAND_IN);

function pathAfterMove(path: string, input: Variable, source: InputSource): string {
  const parameter = `{${keyOf(input)}}`;
  if (source === 'path')
    return path.includes(parameter) ? path : `${trimPath(path).replace(/^\/$/, '')}/${parameter}`;
  if (input.in !== 'path') return path;
  const segments = path.split('/').filter((segment) => segment !== parameter);
  return segments.join('/').replace(parameter, '') || '/';
}

export function setInputSource(project: Project, flow: Flow, input: Variable, source: InputSource): Flow {
  const placed = setAt(input, '/in', source === 'body' ? undefined : source);
  const moved = mapInputs(flow, (other) => (other === input ? placed : other));
  const routed = flow.http ? setAt(moved, '/http/path', pathAfterMove(flow.http.path, input, source)) : moved;
  return source === 'env' ? withoutValuesOf(project, routed, placed) : routed;
}

/** An empty key stands for the input's own name. */
export function setWireKey(flow: Flow, input: Variable, key: string): Flow {
  const renamed = setAt(input, '/key', key === '' || key === input.name ? undefined : key);
  const changed = mapInputs(flow, (other) => (other === input ? renamed : other));
  if (input.in !== 'path' || !flow.http) return changed;
  const path = flow.http.path.replace(`{${keyOf(input)}}`, () => `{${keyOf(renamed)}}`);
  return setAt(changed, '/http/path', path);
}

/** Sets a text of the service by its steps, such as `contact`, `email`. An empty one goes, with what it leaves empty. */
export function setServiceText(
  project: Project,
  [name, inner]: readonly [string, string?],
  text: string,
): Project {
  const withKey = (owner: object | undefined, key: string, value: unknown): object | undefined => {
    const changed = setAt({ ...owner }, `/${key}`, value);
    return Object.values(changed).some((entry) => entry !== '') ? changed : undefined;
  };
  const { service } = project;
  // A licence cannot be stored without its name.
  const group = name === 'license' ? { name: '', ...service?.license } : service?.contact;
  const leaf = name === 'license' && inner === 'name' ? text : text || undefined;
  const value = inner === undefined ? leaf : withKey(group, inner, leaf);
  return setAt(project, '/service', withKey(service, name, value));
}
