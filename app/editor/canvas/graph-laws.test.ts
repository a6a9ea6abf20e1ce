import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  actionAt,
  actionsText,
  duplicateAction,
  insertActions,
  moveAction,
  parseActions,
  removeAction,
  setDisabled,
  type ActionEdit,
} from '../../authoring/edits/action-edits.ts';
import { ACTION_KINDS, ACTIONS, walkActions } from '../../engine/flow/actions/catalog.ts';
import { isWithin } from '../../engine/json/pointer.ts';
import { newProject, type Project } from '../../engine/project/model.ts';
import { edit, openProject, redo, undo } from '../store/editing.ts';
import { useEditor } from '../store/state.ts';
import { cardsOf, layOut, type Box, type Layout } from './layout.ts';

const connectorsOf = ({ pieces }: Layout) => pieces.filter((piece) => piece.kind === 'connector');

const TOP = '/flows/0/actions';

/** An edit that can be made to any project: its numbers choose among the actions and slots that there are. */
const anyStep = fc.record({
  verb: fc.constantFrom('insert', 'insert', 'insert', 'move', 'remove', 'duplicate', 'disable', 'paste'),
  kind: fc.constantFrom(...ACTION_KINDS),
  action: fc.nat(),
  slot: fc.nat(),
});
const anySteps = fc.array(anyStep, { maxLength: 14, size: 'max' });
type Step = typeof anyStep extends fc.Arbitrary<infer Value> ? Value : never;

const actionsIn = (project: Project) => [...walkActions(project.flows[0]!.actions, TOP)];
const layoutOf = (project: Project, folded: string[] = []): Layout =>
  layOut(project.flows[0]!.actions, TOP, new Set(folded));

function perform(project: Project, step: Step): ActionEdit {
  const [actions, connectors] = [actionsIn(project), connectorsOf(layoutOf(project))];
  const { slot } = connectors[step.slot % connectors.length]!.data;
  const chosen = actions[step.action % actions.length];
  if (!chosen || step.verb === 'insert') return insertActions(project, slot, [ACTIONS[step.kind].create()]);
  if (step.verb === 'move') return moveAction(project, chosen.at, slot);
  if (step.verb === 'remove') return removeAction(project, chosen.at);
  if (step.verb === 'duplicate') return duplicateAction(project, chosen.at);
  if (step.verb === 'disable') return setDisabled(project, chosen.at, !chosen.action.disabled);
  return insertActions(project, slot, parseActions(actionsText([chosen.action])));
}

const anyProject = anySteps.map((steps) =>
  steps.reduce((project, step) => perform(project, step).project, newProject('Test')),
);

it('undoes any sequence of edits to the start, and redoes it to the end', () => {
  fc.assert(
    fc.property(anyProject, anySteps, (start, steps) => {
      const original = structuredClone(start);
      openProject(start);
      for (const step of steps) {
        const { project, at } = perform(useEditor.getState().project, step);
        edit(step.verb, () => project, { select: at ?? null });
      }
      const end = structuredClone(useEditor.getState().project);

      steps.forEach(undo);
      expect(useEditor.getState().project).toEqual(original);
      steps.forEach(redo);
      expect(useEditor.getState().project).toEqual(end);
    }),
  );
});

it('loses no action in a move, and says where the moved one is', () => {
  fc.assert(
    fc.property(anyProject, anyStep, (start, step) => {
      const before = actionsIn(start);
      fc.pre(before.length > 0);
      const { project, at } = perform(start, { ...step, verb: 'move' });
      expect(actionsIn(project)).toHaveLength(before.length);
      expect(actionAt(project, at!)).toBe(before[step.action % before.length]!.action);
    }),
  );
});

const overlap = (one: Box, other: Box): boolean =>
  one.x < other.x + other.width &&
  other.x < one.x + one.width &&
  one.y < other.y + other.height &&
  other.y < one.y + one.height;

it('lays out every action that no fold hides, in order, with nothing overlapping', () => {
  fc.assert(
    fc.property(anyProject, fc.nat(), (project, choice) => {
      const pointers = actionsIn(project).map(({ at }) => at);
      const folded = pointers[choice % pointers.length] ?? '/none';
      const layout = layoutOf(project, [folded]);
      const shown = pointers.filter((at) => at === folded || !isWithin(at, folded));
      expect(cardsOf(layout).map(({ id }) => id)).toEqual(shown);

      const solid = layout.pieces.filter(({ kind }) => kind !== 'frame');
      const collisions = solid.filter((one) =>
        solid.some((other) => one !== other && overlap(one.box, other.box)),
      );
      expect(collisions).toEqual([]);
    }),
  );
});
