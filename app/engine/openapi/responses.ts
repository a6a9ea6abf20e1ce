// The responses of operations: the result, each Fail, and the server's own errors.
import type { Analysis } from '../flow/analysis.ts';
import { PROBLEM_MEDIA } from '../http/media.ts';
import { jsonText } from '../json/json-write.ts';
import { freeName } from '../json/names.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Json, JsonObject } from '../json/values.ts';
import { outputOf } from '../project/model.ts';
import { isBodiless, type Operation } from '../project/operations.ts';
import { optionsOf } from '../project/options.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import { admitsNull, STRING, withoutNull } from '../types/model.ts';
import { type Body, contentOf } from './content.ts';
import { failuresOf } from './failures.ts';
import { jsonObject, unlessEmpty } from './json-object.ts';
import { componentName, type SchemaWriter } from './schemas.ts';

/** Everything that can come with one status. */
interface Outcome {
  descriptions: Set<string>;
  bodies: Body[];
  mayBeProblem: boolean;
}

/** A status with which the server itself can refuse a request, and when it does. */
export type ServerRefusal = readonly [status: number, description: string];

const writesNulls = ({ project }: Analysis, { flow }: Operation): boolean =>
  optionsOf(project, flow).serializeNullAsDefault;

export class ResponseWriter {
  /** `components/responses`: the failures whose bodies have named types. */
  readonly components: JsonObject = new Map();

  constructor(
    private readonly analysis: Analysis,
    private readonly schemas: SchemaWriter,
  ) {}

  responsesOf(operation: Operation, refusals: readonly ServerRefusal[]): JsonObject {
    const outcomes = new Map<number, Outcome>();
    const note = (status: number, description: string, body: Body | 'problem' | undefined): void => {
      const outcome = outcomes.get(status) ?? { descriptions: new Set(), bodies: [], mayBeProblem: false };
      outcomes.set(status, outcome);
      outcome.descriptions.add(description);
      if (body === undefined || isBodiless(status)) return;
      if (body === 'problem') outcome.mayBeProblem = true;
      else outcome.bodies.push(body);
    };

    const output = outputOf(operation.flow);
    const written = (body: Body): Body =>
      writesNulls(this.analysis, operation) ? { ...body, type: this.schemas.withNulls(body.type) } : body;
    const result =
      output && written({ name: output.name, type: typeOfVariable(this.analysis.project, output) });
    note(operation.status, output?.description ?? (output ? 'The result.' : 'Done.'), result);
    for (const [status, description] of refusals) note(status, description, 'problem');
    for (const { status, body } of failuresOf(this.analysis, operation))
      note(status, 'The operation refused the request.', body ? written(body) : 'problem');

    return new Map(
      [...outcomes]
        .sort(([left], [right]) => left - right)
        .map(([status, outcome]) => [String(status), this.response(operation, status, outcome)]),
    );
  }

  private response(
    operation: Operation,
    status: number,
    { descriptions, bodies, mayBeProblem }: Outcome,
  ): Json {
    const isSuccess = status === operation.status;
    const content = contentOf(this.schemas, operation.media, bodies);
    if (mayBeProblem) content.set(PROBLEM_MEDIA, jsonObject({ schema: this.schemas.problem() }));
    const response = jsonObject({
      description: [...descriptions].join(' '),
      headers: isSuccess ? unlessEmpty(this.headersOf(operation)) : undefined,
      content: unlessEmpty(content),
    });
    const isNamed = bodies.length > 0 && bodies.every(({ type }) => type.kind === 'named');
    return isNamed && !isSuccess ? this.shared(bodies, response) : response;
  }

  private headersOf({ flow, at }: Operation): JsonObject {
    const { allowNullAsDefault, serializeNullAsDefault } = optionsOf(this.analysis.project, flow);
    const mayBeUnset = allowNullAsDefault || serializeNullAsDefault;
    const names = [...(flow.http?.headers?.keys() ?? [])];
    return new Map(
      names.map((name) => {
        const type = this.analysis.sites.get(pointerTo(at, 'http', 'headers', name))?.type ?? STRING;
        return [
          name,
          jsonObject({
            required: !admitsNull(type) && !mayBeUnset,
            schema: this.schemas.inline(withoutNull(type)),
          }),
        ];
      }),
    );
  }

  /** Equal responses share a component. One with the same types but other media gets a number after its name. */
  private shared(bodies: readonly Body[], response: JsonObject): Json {
    const text = jsonText(response);
    const wish = [...new Set(bodies.map(({ name }) => componentName(name)))].join('Or');
    const name = freeName(wish, (taken) => jsonText(this.components.get(taken) ?? response) !== text);
    this.components.set(name, response);
    return jsonObject({ $ref: `#/components/responses/${name}` });
  }
}
