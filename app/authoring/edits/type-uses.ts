import { descendantsOf, type Node, typeNamesIn } from '../../engine/expression/index.ts';
import type { Analysis } from '../../engine/flow/index.ts';
import { pointerTo, type Schema, stepsOf } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { definitionPointer, namesNeededBy } from '../../engine/schema/index.ts';

/** A variable, a named type or an expression that mentions a named type. */
export interface TypeUse {
  kind: 'variable' | 'type' | 'expression';
  at: string;
  /** The user's name, or the expression. */
  text: string;
  /** Where it stands, in words. */
  where: string;
}

const NO_DEFINITIONS = new Map<string, Schema>();

const mentions = (schema: Schema | undefined, name: string): boolean =>
  schema !== undefined && namesNeededBy([schema], NO_DEFINITIONS).has(name);

const convertsTo = (root: Node, name: string): boolean =>
  descendantsOf(root)
    .flatMap(typeNamesIn)
    .some((argument) => argument.kind === 'name' && argument.name === name);

function usesByVariables({ flows }: Project, name: string): TypeUse[] {
  return flows.flatMap((flow, flowIndex) =>
    flow.variables.flatMap((variable, index): TypeUse[] => {
      if (!mentions(variable.type, name)) return [];
      const at = pointerTo('/flows', flowIndex, 'variables', index);
      return [
        {
          kind: 'variable',
          at,
          text: variable.name,
          where: `${variable.role ?? 'variable'} of ${flow.name}`,
        },
      ];
    }),
  );
}

/** The direct uses of a named type. A type that holds itself is not its own use. */
export function usesOfType({ project, sites }: Analysis, name: string): TypeUse[] {
  const byTypes = [...(project.$defs ?? [])]
    .filter(([other, schema]) => other !== name && mentions(schema, name))
    .map(([other]): TypeUse => ({
      kind: 'type',
      at: definitionPointer(other),
      text: other,
      where: 'named type',
    }));
  const byExpressions = [...sites.values()]
    .filter(({ node }) => convertsTo(node, name))
    .map(({ at, text }): TypeUse => {
      const flow = project.flows[Number(stepsOf(at)[1])];
      return { kind: 'expression', at, text, where: `in ${flow?.name ?? 'a flow'}` };
    });
  return [...usesByVariables(project, name), ...byTypes, ...byExpressions];
}
