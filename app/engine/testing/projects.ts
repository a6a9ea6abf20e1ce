// Short ways to write types, actions and projects in tests, as the plain JSON of a project file.
import { parseProject } from '../file/file.ts';

export const string = { type: 'string' };
export const number = { type: 'number' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };
export const json = {};
export const guid = { type: 'string', format: 'uuid' };
export const date = { type: 'string', format: 'date' };
export const dateTime = { type: 'string', format: 'date-time' };
export const timeStamp = { type: 'integer', format: 'unix-time' };
export const response = { format: 'jxp-response' };
export const list = (items) => ({ type: 'array', items });
export const dictionary = (values) => ({ type: 'object', additionalProperties: values });
export const nullable = (type) => ({ ...type, type: [type.type, 'null'] });
export const named = (name) => ({ $ref: `#/$defs/${name}` });

/** Every key is required but those whose name ends in `?`. */
export const object = (keys, more = {}) => ({
  type: 'object',
  properties: Object.fromEntries(Object.entries(keys).map(([key, type]) => [key.replace(/\?$/, ''), type])),
  required: Object.keys(keys).filter((key) => !key.endsWith('?')),
  ...more,
});

export const local = (name, type) => ({ name, type });
export const input = (name, type) => ({ name, role: 'input', type });
export const output = (type) => ({ name: 'out', role: 'output', type });

export const assign = (target, value) => ({ kind: 'assign', target, value });
export const addItem = (target, item) => ({ kind: 'addItem', list: target, item });
export const forEach = (item, source, ...body) => ({ kind: 'forEach', item, in: source, do: body });
export const when = (condition, then, otherwise?) => ({ kind: 'if', condition, then, else: otherwise });

export const flow = (name, variables, actions) => ({ name, variables, actions });
export const withFlows = (flows, more = {}) => ({ format: 1, name: 'Test', flows, ...more });
export const project = (variables, actions, more = {}) => withFlows([flow('main', variables, actions)], more);

/** Input `x`, output `out`, and one Assign between them. */
export const compute = (from, value, to, more = {}) =>
  project([input('x', from), output(to)], [assign('out', value)], more);
export const constant = (value, to, more = {}) => project([output(to)], [assign('out', value)], more);

export const load = (file) => parseProject(JSON.stringify(file));
