// A project in memory. It mirrors the file, so one JSON Pointer names the same place in both.
// Tables whose keys come from users are Maps. Nothing here is changed in place: edits return a new project
// that shares what they left alone, and caches rely on that.
import type { FileForm } from '../formats/file-form.ts';
import type { Options } from '../json/options.ts';
import type { Json, Schema, Table } from '../json/values.ts';

export const CURRENT_FORMAT = 2;

export interface FieldsMapping {
  /** A name for the object being built, through which its keys read each other. */
  as?: string;
  /** Expressions by name, each computed once. */
  with?: Table<string>;
  fields: Table<Mapping>;
}

export interface EachMapping {
  each: string;
  /** A name for the item's position among those that are kept. */
  index?: string;
  in: string;
  /** Expressions by name, each computed once an item, before `where`. */
  with?: Table<string>;
  where?: string;
  to: Mapping;
}

/** An expression's text, or a recipe for an object or a list. */
export type Mapping = string | FieldsMapping | EachMapping;

interface ActionBase<Kind extends string> {
  kind: Kind;
  label?: string;
  disabled?: boolean;
}

export interface AssignAction extends ActionBase<'assign'> {
  target: string;
  value: Mapping;
}

export interface AddItemAction extends ActionBase<'addItem'> {
  list: string;
  item: Mapping;
}

export interface RemoveItemsAction extends ActionBase<'removeItems'> {
  list: string;
  item: string;
  where: string;
}

export interface ForEachAction extends ActionBase<'forEach'> {
  item?: string;
  index?: string;
  in: string;
  do: Action[];
}

export interface WhileAction extends ActionBase<'while'> {
  condition: string;
  /** The most passes. One more is a failure. */
  max?: number;
  do: Action[];
}

export type BreakAction = ActionBase<'break'>;

export type ContinueAction = ActionBase<'continue'>;

export interface WaitAction extends ActionBase<'wait'> {
  seconds: string;
}

export interface IfAction extends ActionBase<'if'> {
  condition: string;
  then: Action[];
  else?: Action[];
}

export interface SwitchCase {
  is: string;
  do: Action[];
}

export interface SwitchAction extends ActionBase<'switch'> {
  value: string;
  cases: SwitchCase[];
  otherwise?: Action[];
}

export interface CallAction extends ActionBase<'call'> {
  flow: string;
  inputs?: Table<Mapping>;
  target?: string;
}

export interface RequestAction extends ActionBase<'request'> {
  method: string;
  url: string;
  query?: Table<string>;
  headers?: Table<string>;
  body?: Mapping;
  target: string;
  timeoutSeconds?: number;
  maxReplyBytes?: number;
  /** How often to try again where the host is busy or gives no reply. */
  retries?: number;
  /** JSON text of `{ status, headers, body }`, which previews and saved tests use in place of sending. */
  sampleReply?: string;
  /** In place of that, one for each time that it is sent, such as pages. */
  sampleReplies?: string[];
}

export interface TryAction extends ActionBase<'try'> {
  do: Action[];
  error?: string;
  catch: Action[];
}

export interface LogAction extends ActionBase<'log'> {
  value: Mapping;
}

export interface FailAction extends ActionBase<'fail'> {
  message: string;
  status?: number;
  body?: Mapping;
}

export type ExitAction = ActionBase<'exit'>;

export type Action =
  | AssignAction
  | AddItemAction
  | RemoveItemsAction
  | ForEachAction
  | WhileAction
  | BreakAction
  | ContinueAction
  | IfAction
  | SwitchAction
  | CallAction
  | RequestAction
  | WaitAction
  | TryAction
  | LogAction
  | FailAction
  | ExitAction;

export type ActionKind = Action['kind'];

export type InputSource = 'body' | 'path' | 'query' | 'header' | 'cookie' | 'env';

/** An input from `env` is a secret and is never stored. Previews and saved tests hold this JSON text in its place. */
export const SECRET_STAND_IN = '""';

export interface Variable {
  name: string;
  /** Absent for a local variable. */
  role?: 'input' | 'output';
  in?: InputSource;
  /** The input's name on the wire, where that differs from `name`. */
  key?: string;
  description?: string;
  /** Where absent, the type is inferred from `samples`. */
  type?: Schema;
  /** JSON texts. */
  samples?: string[];
  /** True where a sample is a short version of a larger one, so that a run on it is not the user's whole result. */
  shortened?: boolean;
  /** How the files of an input or of the output look. */
  file?: FileForm;
}

export interface SavedTest {
  name: string;
  /** JSON texts by input name. */
  inputs?: Table<string>;
  /** JSON text; absent for a flow without an output. */
  output?: string;
  /** The ISO 8601 time at which the test's clock stands still. */
  now?: string;
}

export interface HttpOperation {
  method: string;
  path: string;
  versions?: string[];
  media?: string[];
  status?: number;
  /** Expressions by response header name, evaluated when the flow ends. */
  headers?: Table<string>;
}

export interface Flow {
  name: string;
  description?: string;
  options?: Partial<Options>;
  http?: HttpOperation;
  variables: Variable[];
  actions: Action[];
  tests?: SavedTest[];
}

export interface Service {
  title?: string;
  version?: string;
  summary?: string;
  description?: string;
  termsOfService?: string;
  contact?: { name?: string; email?: string; url?: string };
  license?: { name: string; identifier?: string; url?: string };
  defaultVersion?: string;
  versionMode?: 'uri' | 'header' | 'query';
}

export interface Project {
  $schema?: string;
  format: typeof CURRENT_FORMAT;
  name: string;
  description?: string;
  options?: Partial<Options>;
  /** The only hosts that HTTP request actions may reach. */
  hosts?: string[];
  service?: Service;
  $defs?: Table<Schema>;
  flows: Flow[];
}

export const isFieldsMapping = (mapping: Mapping): mapping is FieldsMapping =>
  typeof mapping !== 'string' && 'fields' in mapping;

export const isEachMapping = (mapping: Mapping): mapping is EachMapping =>
  typeof mapping !== 'string' && 'each' in mapping;

export const inputsOf = (flow: Flow): Variable[] => flow.variables.filter(({ role }) => role === 'input');

/** The input that a flow's data comes in by: the first that is no secret. */
export const mainInputOf = (flow: Flow): Variable | undefined =>
  inputsOf(flow).find((input) => input.in !== 'env');

export const outputOf = (flow: Flow): Variable | undefined =>
  flow.variables.find(({ role }) => role === 'output');

/** The environment variable that holds an input with `"in": "env"`. */
export const environmentNameOf = ({ name }: Variable): string => `TYPELOOM_VAR_${name}`;

export const newFlow = (name: string): Flow => ({ name, variables: [], actions: [] });

export const newProject = (name: string): Project => ({
  format: CURRENT_FORMAT,
  name,
  options: { ignoreUnusedKeys: true },
  flows: [newFlow('main')],
});

type MappingPart = Mapping | Table<Mapping>;

/** A mapping as the project file holds it, for the value of an edit. */
export function mappingToJson(part: MappingPart): Json {
  if (typeof part === 'string') return part;
  const entries: [string, MappingPart | undefined][] = part instanceof Map ? [...part] : Object.entries(part);
  return new Map(
    entries.flatMap(([key, inner]) => (inner === undefined ? [] : [[key, mappingToJson(inner)]])),
  );
}
