import { nameFault } from '../json/names.ts';
import { isWithin } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import { isJsonObject, type Schema, type Table } from '../json/values.ts';
import { type Definitions, type Type, UNKNOWN } from '../types/model.ts';
import { TypeBuilder } from './builder.ts';
import { lateProblems } from './late-checks.ts';
import { type Part, schemaProblem } from './parts.ts';
import { circularNames, definitionPointer } from './references.ts';
import { toSchema } from './to-schema.ts';

/** The schemas behind parsed definitions, less the circular ones. Merging works on these. */
const sources = new WeakMap<Definitions, Table<Schema>>();

/** One reading of one or more schemas, which gathers their problems. */
class Parse {
  private readonly found = new Map<string, Problem>();
  private readonly built: [Type, Part[]][] = [];
  readonly builder: TypeBuilder;

  constructor(definitions: Definitions, definitionOf: (name: string) => Type) {
    this.builder = new TypeBuilder({
      definitions,
      definitionOf,
      report: (problem) => this.report(problem),
      onBuilt: (type, parts) => this.built.push([type, parts]),
      schemaOf: (name) => {
        const stored = sources.get(definitions);
        if (stored) return stored.get(name);
        const type = definitions.get(name);
        return type && toSchema(type);
      },
    });
  }

  /** A part that is merged into several types is read several times, but reported once. */
  report(problem: Problem): void {
    const key = `${problem.code} ${problem.at}`;
    if (!this.found.has(key)) this.found.set(key, problem);
  }

  problems(): Problem[] {
    for (const [type, parts] of this.built)
      lateProblems(type, parts).forEach((problem) => this.report(problem));
    return [...this.found.values()];
  }
}

/** Reads a project's named types. It never throws: a definition that says nothing usable is `unknown`. */
export function parseDefinitions(defs: Table<Schema> | undefined): {
  definitions: Definitions;
  problems: Problem[];
} {
  const stored = defs ?? new Map<string, Schema>();
  const circular = circularNames(stored);
  const definitions = new Map<string, Type>(Array.from(stored.keys(), (name) => [name, UNKNOWN]));
  const waiting = new Map([...stored].filter(([name]) => !circular.has(name)));
  sources.set(definitions, new Map(waiting));

  const define = (name: string): Type => {
    const schema = waiting.get(name);
    waiting.delete(name);
    if (schema !== undefined)
      definitions.set(name, parse.builder.fromSchema(schema, definitionPointer(name)));
    return definitions.get(name) ?? UNKNOWN;
  };
  const parse: Parse = new Parse(definitions, define);

  for (const [name, schema] of stored) {
    const at = definitionPointer(name);
    const fault = nameFault(name);
    if (fault) parse.report(schemaProblem('invalid-name', at, fault));
    if (circular.has(name) && isJsonObject(schema)) {
      const message = `${name} is defined as itself. A type can hold itself only under a key or in a list.`;
      parse.report(schemaProblem('unsupported-schema', at, message));
      definitions.set(name, { ...UNKNOWN, annotations: schema });
    }
    define(name);
  }
  return { definitions, problems: parse.problems() };
}

/**
 * Reads one stored type, whose place in the project file is `at`. It never throws. What it cannot use stays in the
 * type's `annotations`, and the problems of the definitions are not repeated.
 */
export function parseSchema(
  schema: Schema,
  { definitions, at }: { definitions: Definitions; at: string },
): { type: Type; problems: Problem[] } {
  const parse = new Parse(definitions, (name) => definitions.get(name) ?? UNKNOWN);
  const type = parse.builder.fromSchema(schema, at);
  const problems = parse.problems();
  const own = problems.filter((problem) => isWithin(problem.at, at));
  // A merge that fails inside a definition is this schema's fault, since the definition alone is sound.
  const caused = parse.builder.refusals.filter((problem) => !isWithin(problem.at, at)).slice(0, 1);
  return { type, problems: [...own, ...caused.map((problem) => ({ ...problem, at }))] };
}
