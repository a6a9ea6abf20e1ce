// What the actions that repeat others share, and the two that act on the loop around them.
import { type Code, js, NO_CODE, statements } from '../../code/index.ts';
import type { BreakAction, ContinueAction } from '../../project/model.ts';
import type { ActionDefinition, ActionSite, Translated } from './definition.ts';

/** In a preview or a test, a request whose sample replies have run out leaves the loop that it is in. */
export const leavable = (loop: Code, site: ActionSite): Code =>
  site.canWait ? js`try { ${loop} } catch (thrown) { run.leaveLoop(thrown); }` : loop;

/** No action puts a `switch` or a loop of its own around a block, so a bare statement reaches the right loop. */
function translateJump(site: ActionSite, title: string, statement: Code): Translated {
  const { translator, scope, at } = site;
  if (site.isInLoop)
    return { code: statements([site.stepped(), statement]), scope: { ...scope, ended: true } };
  const message = `"${title}" works only inside a For each or a Repeat while. Move it into one, or delete it.`;
  translator.report({ code: 'invalid-project', at, message });
  return { code: NO_CODE, scope };
}

const JUMP = {
  shape: () => ({}),
  blocks: undefined,
  writes: undefined,
  iterates: undefined,
  calls: undefined,
  fails: undefined,
  declares: [],
  waits: false,
};

export const leaveLoop: ActionDefinition<BreakAction> = {
  ...JUMP,
  title: 'Leave the loop',
  help: 'Ends the loop that it is in, and goes on after it.',
  create: () => ({ kind: 'break' }),
  translate: (_, site) => translateJump(site, leaveLoop.title, js`break;`),
};

export const nextItem: ActionDefinition<ContinueAction> = {
  ...JUMP,
  title: 'Next item',
  help: 'Skips the rest of this pass of the loop that it is in.',
  create: () => ({ kind: 'continue' }),
  translate: (_, site) => translateJump(site, nextItem.title, js`continue;`),
};
