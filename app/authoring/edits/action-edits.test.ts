import { describe, expect, it } from 'vitest';
import { type Action, newFlow, newProject, type Project } from '../../engine/project/model.ts';
import {
  actionsText,
  containersOf,
  duplicateAction,
  insertActions,
  moveAction,
  parseActions,
  removeAction,
  setDisabled,
} from './action-edits.ts';

const TOP = '/flows/0/actions';
const log = (value: string): Action => ({ kind: 'log', value });
const branch = (then: Action[], otherwise?: Action[]): Action => ({
  kind: 'if',
  condition: 'true',
  then,
  ...(otherwise && { else: otherwise }),
});
const projectOf = (...actions: Action[]): Project => ({
  ...newProject('Test'),
  flows: [{ ...newFlow('main'), actions }],
});

describe('editing actions', () => {
  it('makes an absent else for its first action, and drops it with its last', () => {
    const start = projectOf(branch([]));
    const { project } = insertActions(start, `${TOP}/0/else/0`, [log('1')]);
    expect(project).toEqual(projectOf(branch([], [log('1')])));
    expect(removeAction(project, `${TOP}/0/else/0`)).toStrictEqual({ project: start, at: `${TOP}/0` });
  });

  it('moves into a later container, whose pointer the move itself changes', () => {
    expect(moveAction(projectOf(log('1'), branch([log('2')])), `${TOP}/0`, `${TOP}/1/then/1`)).toEqual({
      project: projectOf(branch([log('2'), log('1')])),
      at: `${TOP}/0/then/1`,
    });
  });

  it.each(['0', '1', '0/then/0'])('leaves the project alone for a move of the first action to %s', (slot) => {
    const start = projectOf(branch([]), log('1'));
    expect(moveAction(start, `${TOP}/0`, `${TOP}/${slot}`).project).toBe(start);
  });

  it('leaves the next action in hand after a removal, else the one before, else none', () => {
    const start = projectOf(log('1'), log('2'), log('3'));
    expect(removeAction(start, `${TOP}/1`).at).toBe(`${TOP}/1`);
    expect(removeAction(start, `${TOP}/2`).at).toBe(`${TOP}/1`);
    expect(removeAction(projectOf(log('1')), `${TOP}/0`).at).toBeUndefined();
  });

  it('duplicates after the original, and enables without leaving a trace', () => {
    const start = projectOf(log('1'));
    expect(duplicateAction(start, `${TOP}/0`)).toEqual({
      project: projectOf(log('1'), log('1')),
      at: `${TOP}/1`,
    });
    const disabled = setDisabled(start, `${TOP}/0`, true).project;
    expect(disabled.flows[0]?.actions[0]?.disabled).toBe(true);
    expect(setDisabled(disabled, `${TOP}/0`, false).project).toStrictEqual(start);
  });

  it('finds the containers around an action', () => {
    expect(containersOf(`${TOP}/1/cases/2/do/0/else/3`)).toEqual([`${TOP}/1/cases/2/do/0`, `${TOP}/1`]);
  });
});

describe('actions as text', () => {
  it('keeps the order of keys, and one called __proto__', () => {
    const keys = ['2025', '2024', '__proto__'];
    const actions: Action[] = [
      { kind: 'assign', target: 'a', value: { fields: new Map(keys.map((key) => [key, '1'])) } },
    ];
    const text = actionsText(actions);
    expect(text).toMatch(/2025[^]*2024[^]*__proto__/);
    expect(parseActions(text)).toEqual(actions);
  });

  it('reads a single action', () => {
    expect(parseActions('{"kind":"exit"}')).toEqual([{ kind: 'exit' }]);
  });

  it.each(['', 'hello', '{"id":1}', '[{"kind":"assign"}]'])('refuses %j', (text) => {
    expect(() => parseActions(text)).toThrow();
  });
});
