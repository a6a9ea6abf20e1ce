// The OpenAPI 3.1 description of one version of a service, as exact JSON.
import type { Analysis } from '../flow/analysis.ts';
import { JSON_MEDIA } from '../http/media.ts';
import type { JsonObject } from '../json/values.ts';
import { isJsonParameter, isParameter, requestBodyOf, type WireInput, onTheWire } from '../project/inputs.ts';
import { outputOf, type Project } from '../project/model.ts';
import {
  type Operation,
  operationsIn,
  publicPath,
  VERSION_KEY,
  versionModeOf,
} from '../project/operations.ts';
import { parameterNames } from '../project/path-template.ts';
import { definitionsOf } from '../project/variable-types.ts';
import { describedInputsOf } from '../run/keys/input-types.ts';
import { resolve, STRING, type Type } from '../types/model.ts';
import { contentOf } from './content.ts';
import { jsonObject, unlessEmpty } from './json-object.ts';
import { type ServerRefusal, ResponseWriter } from './responses.ts';
import { SchemaWriter } from './schemas.ts';

export interface DescribeOptions {
  /** One that `chooseVersion` gave. */
  version?: string;
  /** True where the server asks for an API key. */
  isSecured?: boolean;
}

const SECURITY_SCHEME = 'apiKey';

/** For an input that is read from the header Authorization, which OpenAPI does not let a parameter describe. */
const OWN_SCHEME = 'authorization';
/** Tools must ignore a parameter of these names (OpenAPI 3.1, 4.8.12.2). */
const RESERVED_HEADERS = ['accept', 'content-type', 'authorization'];

const headerNameOf = ({ source, key }: WireInput): string => (source === 'header' ? key.toLowerCase() : '');

const BAD_INPUT: ServerRefusal = [400, 'The input does not fit its type.'];
const NO_KEY: ServerRefusal = [401, 'The API key is missing or wrong.'];
const NOT_ACCEPTABLE: ServerRefusal = [406, 'Accept names none of the media types of the result.'];
const FAULT: ServerRefusal = [500, 'The flow, or its result, has a fault.'];
const BAD_BODY: ServerRefusal[] = [
  [413, 'The body is too large.'],
  [415, 'The body has another media type.'],
  [503, 'The server has too much waiting to be done.'],
];

function infoOf({ name, description, service = {} }: Project, version: string | undefined): JsonObject {
  const { contact, license } = service;
  return jsonObject({
    title: service.title ?? name,
    version: service.version ?? version ?? '1.0.0',
    summary: service.summary,
    description: service.description ?? description,
    termsOfService: service.termsOfService,
    contact: contact && jsonObject(contact),
    // OpenAPI allows only one of the two.
    license:
      license && jsonObject({ ...license, url: license.identifier === undefined ? license.url : undefined }),
  });
}

class Description {
  private readonly project: Project;
  private readonly definitions: Map<string, Type>;
  private readonly schemas: SchemaWriter;
  private readonly responses: ResponseWriter;
  private readonly schemes: JsonObject = new Map();

  constructor(
    private readonly analysis: Analysis,
    private readonly options: DescribeOptions,
  ) {
    this.project = analysis.project;
    this.definitions = new Map(definitionsOf(this.project));
    this.schemas = new SchemaWriter(this.definitions);
    this.responses = new ResponseWriter(analysis, this.schemas);
  }

  write(): JsonObject {
    const { version, isSecured } = this.options;
    const paths = new Map<string, JsonObject>();
    for (const operation of operationsIn(this.project, version)) {
      const path = publicPath(this.project, operation, version);
      paths.set(
        path,
        new Map(paths.get(path)).set(operation.method.toLowerCase(), this.operation(operation)),
      );
    }
    if (isSecured) this.schemes.set(SECURITY_SCHEME, jsonObject({ type: 'http', scheme: 'bearer' }));
    const components = jsonObject({
      schemas: unlessEmpty(this.schemas.components),
      responses: unlessEmpty(this.responses.components),
      securitySchemes: unlessEmpty(this.schemes),
    });
    return jsonObject({
      openapi: '3.1.0',
      info: infoOf(this.project, version),
      security: isSecured ? [jsonObject({ [SECURITY_SCHEME]: [] })] : undefined,
      paths,
      components: unlessEmpty(components),
    });
  }

  private operation(operation: Operation): JsonObject {
    const { flow, media } = operation;
    const described = describedInputsOf(this.analysis, flow);
    for (const [name, type] of described.definitions) this.definitions.set(name, type);
    const inputs = onTheWire(described.inputs);
    const body = requestBodyOf(inputs);
    const parameters = [
      ...this.versionParameter(),
      ...inputs
        .filter((input) => isParameter(input) && !RESERVED_HEADERS.includes(headerNameOf(input)))
        .map((input) => this.parameter(input)),
      ...this.unreadParameters(operation, inputs),
    ];
    const refusals = [
      ...(body || inputs.some(isParameter) || parameterNames(operation.path).length > 0 ? [BAD_INPUT] : []),
      ...(this.options.isSecured ? [NO_KEY] : []),
      ...(outputOf(flow) ? [NOT_ACCEPTABLE] : []),
      ...(body ? BAD_BODY : []),
      FAULT,
    ];
    return jsonObject({
      operationId: flow.name,
      description: flow.description,
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody:
        body &&
        jsonObject({
          description: body.inputs.length === 1 ? body.inputs[0]?.variable.description : undefined,
          required: body.isRequired,
          content: contentOf(this.schemas, media, [body]),
        }),
      responses: this.responses.responsesOf(operation, refusals),
      security: this.securityOf(inputs),
    });
  }

  /** The API key takes the same header, and is asked of every operation already. */
  private securityOf(inputs: readonly WireInput[]): JsonObject[] | undefined {
    const input = inputs.find((each) => headerNameOf(each) === 'authorization');
    if (!input || this.options.isSecured) return undefined;
    const description = 'The whole value of the header, such as "Bearer" and a token.';
    this.schemes.set(
      OWN_SCHEME,
      jsonObject({ type: 'apiKey', in: 'header', name: 'Authorization', description }),
    );
    return [jsonObject({ [OWN_SCHEME]: [] }), ...(input.isRequired ? [] : [jsonObject({})])];
  }

  private parameter({ variable, source, key, type, isRequired }: WireInput): JsonObject {
    const schema = this.schemas.inline(type);
    return jsonObject({
      name: key,
      in: source,
      description: variable.description,
      required: isRequired,
      ...(isJsonParameter(type)
        ? { content: jsonObject({ [JSON_MEDIA]: jsonObject({ schema }) }) }
        : { schema, explode: source === 'cookie' && resolve(type).kind === 'list' ? false : undefined }),
    });
  }

  /** OpenAPI needs a parameter for each name in the path, also where the flow has no use for it. */
  private unreadParameters({ path }: Operation, inputs: readonly WireInput[]): JsonObject[] {
    return parameterNames(path)
      .filter((name) => !inputs.some(({ source, key }) => source === 'path' && key === name))
      .map((name) => jsonObject({ name, in: 'path', required: true, schema: this.schemas.inline(STRING) }));
  }

  private versionParameter(): JsonObject[] {
    const { version } = this.options;
    const mode = versionModeOf(this.project);
    if (version === undefined || mode === 'uri') return [];
    const required = version !== this.project.service?.defaultVersion;
    return [
      jsonObject({
        name: VERSION_KEY,
        in: mode,
        required,
        schema: jsonObject({ type: 'string', enum: [version] }),
      }),
    ];
  }
}

/** It never throws, so that the editor can show an unfinished project's description. */
export const describeService = (analysis: Analysis, options: DescribeOptions = {}): JsonObject =>
  new Description(analysis, options).write();
