import * as z from 'zod/mini';
import { type Code, js, statements } from '../../code/index.ts';
import { literalText } from '../../expression/ast.ts';
import { checkVariantName, comparisonType, equalityCode } from '../../expression/check-comparisons.ts';
import type { Checked } from '../../expression/check-expression.ts';
import { fit } from '../../expression/fit.ts';
import {
  type VariantTest,
  variantTestOf,
  withoutVariants,
  withVariants,
} from '../../expression/narrowing.ts';
import { joinBranches } from '../../expression/scope.ts';
import { adapted, type Typed } from '../../expression/typed.ts';
import type { SwitchAction } from '../../project/model.ts';
import { withoutNull } from '../../types/model.ts';
import type { ActionDefinition, ActionSite, Block } from './definition.ts';

/** A case's own value, brought to the type as which it is compared. */
function translateCase(
  site: ActionSite,
  at: string,
  text: string,
  value: Typed,
  test: VariantTest | undefined,
): Checked {
  const { scope, translator } = site;
  const destination = { type: withoutNull(value.type), label: 'This case', takesNull: true };
  return translator.expression({
    at,
    text,
    scope,
    destination,
    check(checker) {
      const given = checker.infer(checker.root, scope);
      checkVariantName(checker, test, checker.root);
      const type = comparisonType(value.type, given.type);
      return type
        ? adapted(checker.environment, given, type)
        : fit(checker, checker.root, given, destination);
    },
  });
}

export const switchAction: ActionDefinition<SwitchAction> = {
  title: 'Switch',
  help: 'Runs the actions of the first case that equals a value.',
  shape: ({ text, actions }) => ({
    value: text,
    cases: z.array(z.strictObject({ is: text, do: actions })),
    otherwise: z.optional(actions),
  }),
  create: () => ({ kind: 'switch', value: '', cases: [{ is: '', do: [] }] }),
  blocks: (action) => [
    ...action.cases.map((option, index): Block => ({
      steps: ['cases', index, 'do'],
      label: option.is,
      actions: option.do,
      runs: 'ifChosen',
    })),
    { steps: ['otherwise'], label: 'Otherwise', actions: action.otherwise ?? [], runs: 'ifChosen' },
  ],
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator, scope } = site;
    const { result, site: switched } = translator.expression({
      at: site.pointer('value'),
      text: action.value,
      scope,
    });
    const [evaluation, held] = translator.hold(result.code);
    const value = { ...result, code: held };
    const test = variantTestOf(switched.node, switched.facts);

    const cases = action.cases.map((option, index) => {
      const own = translateCase(site, site.pointer('cases', index, 'is'), option.is, value, test);
      const { type, code } = own.result;
      const matches: Code = own.hasFault
        ? js`false`
        : equalityCode(type, adapted(translator.environment, value, type).code, code);
      const name = literalText(own.site.node);
      const inner = test && name !== undefined ? withVariants(scope, test, [name]) : scope;
      return { name: name ?? '', matches, ...site.block(['cases', index, 'do'], option.do, inner) };
    });
    const names = cases.map(({ name }) => name);
    const rest = test ? withoutVariants(scope, test, names, switched.facts) : scope;
    const otherwise = site.block(['otherwise'], action.otherwise ?? [], rest);
    const code = statements([
      evaluation,
      ...cases.map((branch) =>
        statements([js`if (${branch.matches}) {`, site.stepped(), branch.code, js`} else`]),
      ),
      js`{`,
      site.stepped(),
      otherwise.code,
      js`}`,
    ]);
    return {
      code,
      scope: joinBranches(
        scope,
        [...cases, otherwise].map((branch) => branch.scope),
      ),
    };
  },
};
