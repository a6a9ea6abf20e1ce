// Short ways to write published flows, for the tests of the description and of the server.
import { parseProject } from '../../file/file.ts';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const named = (name: string) => ({ $ref: `#/$defs/${name}` });
export const list = (items: object) => ({ type: 'array', items });
export const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

export const input = (name: string, type: object, more?: object) => ({ name, role: 'input', type, ...more });
export const output = (type: object) => ({ name: 'out', role: 'output', type });
export const assign = (target: string, value: unknown) => ({ kind: 'assign', target, value });

/** `route` is a method and a path, as in "GET /prices". */
export function published(
  name: string,
  route: string,
  variables: object[],
  actions: object[],
  more?: object,
) {
  const [method, path] = route.split(' ');
  return { name, http: { method, path, ...more }, variables, actions };
}

/** An operation that answers with its own name. */
export const says = (name: string, route: string, versions?: string[]) =>
  published(name, route, [output(string)], [assign('out', JSON.stringify(name))], { versions });

export const projectOf = (flows: object[], more?: object) =>
  parseProject(JSON.stringify({ format: 1, name: 'Test', flows, ...more }));

const failIf = (condition: string, fail: object) => ({
  kind: 'if',
  condition,
  then: [{ kind: 'fail', message: '"Not this one"', ...fail }],
});

export const shop = () =>
  projectOf(
    [
      published(
        'save',
        'POST /customers',
        [input('x', named('Customer')), { name: 'why', type: named('Refusal') }, output(named('Customer'))],
        [
          assign('why.reason', '"taken"'),
          failIf('x.id == 0', { status: 409, body: 'why' }),
          failIf('x.id == 1', { status: 422, body: '{ hint: "odd" }' }),
          failIf('x.id == 2', { status: 403 }),
          assign('out', 'x'),
        ],
        {
          media: ['application/json', 'application/xml'],
          status: 201,
          headers: { Location: '"/customers/" + x.name' },
        },
      ),
      published(
        'find',
        'GET /customers/{id}',
        [
          input('id', integer, { in: 'path' }),
          input('limit', { ...integer, default: 10 }, { in: 'query' }),
          input('tags', { ...list(string), default: [] }, { in: 'query', key: 'tag' }),
          input('tenant', string, { in: 'header', key: 'X-Tenant' }),
          input('theme', { type: ['string', 'null'] }, { in: 'cookie' }),
          output({}),
        ],
        [
          { kind: 'addItem', list: 'tags', item: 'tenant' },
          assign('out', '{ id: id, limit: limit, tags: tags, theme: theme }'),
        ],
      ),
      says('newest', 'GET /customers/newest'),
      published(
        'share',
        'GET /share/{a}-{b}.json',
        ['a', 'b']
          .map((name): object => input(name, integer, { in: 'path' }))
          .concat(output({ type: 'number' })),
        [assign('out', 'a / b')],
      ),
      published('forget', 'DELETE /customers/{id}', [input('id', integer, { in: 'path' })], []),
    ],
    {
      service: { title: 'Shop', version: '1.4.0', contact: { email: 'api@example.com' } },
      $defs: {
        Customer: object({ id: integer, name: { ...string, pattern: '^[^ ]+$' } }),
        Refusal: object({ reason: string }),
        Unused: string,
      },
    },
  );

export const versioned = (service: object) =>
  projectOf(
    [
      says('old', 'GET /prices', ['v1', 'v2']),
      says('current', 'GET /prices', ['v3']),
      says('anyPing', 'GET /ping', ['default']),
      says('newPing', 'GET /ping', ['v3']),
    ],
    { service },
  );
