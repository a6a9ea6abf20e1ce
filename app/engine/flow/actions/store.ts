// What the actions that write to a variable share.
import { type Code, js, NO_CODE, statements } from '../../code/index.ts';
import type { Checker } from '../../expression/checker.ts';
import type { Destination } from '../../expression/destination.ts';
import { complaintOf, misfitAt } from '../../expression/fit.ts';
import { markAssigned } from '../../expression/scope.ts';
import { adapted, keptCode, type Typed } from '../../expression/typed.ts';
import { describeType, describeWithArticle } from '../../types/describe.ts';
import { resolve } from '../../types/model.ts';
import type { Target } from '../translator.ts';
import type { ActionSite, Translated } from './definition.ts';

/** The statement that notes a change to an item of a list, which outdates that list's index. */
export const countChange = ({ variable: { version }, isInItem }: Target): Code =>
  version && isInItem ? js`${version}++;` : NO_CODE;

/** Puts a value, already in the target's form, at the target. Without a target it is only evaluated. */
export function store(site: ActionSite, target: Target | undefined, value: Typed): Translated {
  const { translator, scope } = site;
  if (!target) return { code: statements([js`${value.code};`, site.stepped()]), scope };
  const { variable, steps, destination } = target;
  const [evaluation, held] = translator.hold(keptCode(value, variable.changing - steps.length));
  const code = statements([
    evaluation,
    ...target.approach,
    target.set(held),
    countChange(target),
    translator.tracing.write(site.at, variable.name, steps, destination.type, held),
    site.stepped(),
  ]);
  return { code, scope: markAssigned(scope, target.path) };
}

/** Stores what an action gives, whose type is not the user's to convert. */
export function storeResult(site: ActionSite, text: string, value: Typed): Translated {
  const { translator } = site;
  const target = translator.target(site.pointer('target'), text, site.scope, (checker, destination) => {
    const misfit = misfitAt(value.type, destination);
    if (!misfit) return;
    const edits = destination.redeclare && [destination.redeclare(value.type)];
    checker.report({
      ...complaintOf(misfit, value.type, destination),
      range: checker.root.range,
      remedies: () =>
        edits ? [{ title: `Make ${destination.label} ${describeWithArticle(value.type)}`, edits }] : [],
    });
  });
  return store(
    site,
    target,
    target ? adapted(translator.environment, value, target.destination.type) : value,
  );
}

function requireList(checker: Checker, { type }: Destination): void {
  if (['list', 'unknown'].includes(resolve(type).kind)) return;
  checker.report({
    code: 'type-mismatch',
    range: checker.root.range,
    message: `A List is needed, but ${checker.text} is ${describeWithArticle(type)}.`,
    expected: 'List',
    actual: describeType(type),
  });
}

export const listTarget = (site: ActionSite, text: string): Target | undefined =>
  site.translator.target(site.pointer('list'), text, site.scope, requireList);
