// What the user does in the mapper, whether by drag, click or key.
import {
  ancestry,
  BuiltNode,
  holderOf,
  type Match,
  type MatchSetting,
  withMatch,
  clear,
  connect,
  type Connection,
  type ConnectOffer,
  disconnect,
  findNode,
  isBlank,
  type MapperModel,
  type MappingLine,
  moveMapping,
  pathLabel,
  repoint,
  repointElsewhere,
  type SourceNode,
  type TargetNode,
  withExpression,
  withoutBlankFilter,
} from '../../authoring/mapping/index.ts';
import { counted, getAt, pointerTo, type Problem } from '../../engine/json/index.ts';
import { edit, useEditor, withdraw } from '../store/index.ts';
import { toast } from '../ui/index.ts';
import type { MapperState } from './state.ts';

export const sourceWithId = ({ sources }: MapperModel, id: string): SourceNode | undefined =>
  findNode(sources, id);

export const targetWithId = ({ target }: MapperModel, id: string): TargetNode | undefined =>
  findNode([target], id);

/** What is wrong with a target's value, or with the lists that the loops around it run over. */
export function problemsAround(model: MapperModel, target: TargetNode): Problem[] {
  const ofLoops = ancestry(target)
    .slice(0, -1)
    .flatMap(({ id }) => (model.problems.get(id) ?? []).filter(({ at }) => at === pointerTo(id, 'in')));
  return [...(model.problems.get(target.id) ?? []), ...ofLoops].filter(
    ({ at }) => getAt(model.analysis.project, at) !== '',
  );
}

export function showTarget(mapper: MapperState, target: TargetNode): void {
  mapper.targets.show(target);
  mapper.setFocus({ kind: 'target', id: target.id });
  mapper.setHeld(undefined);
}

export function proposeLines(mapper: MapperState, target?: TargetNode, source?: SourceNode): void {
  const model = mapper.latestModel();
  const proposals = mapper.proposals.propose(
    model,
    target && targetWithId(model, target.id),
    source && sourceWithId(model, source.id),
  );
  mapper.sources.uncover(proposals.map((proposal) => proposal.source));
  mapper.targets.uncover(proposals.map((proposal) => proposal.target));
  const [first] = proposals;
  if (first) mapper.sources.show(first.source);
  if (first) mapper.targets.show(first.target);
  mapper.setFocus(undefined);
  mapper.setHeld(undefined);
}

export interface Ends {
  source: SourceNode;
  target: TargetNode;
}

/** Draws the line in the chosen way, then offers what comes next: a conversion, or pairs of the keys inside. */
export function takeChoice(
  mapper: MapperState,
  { source, target }: Ends,
  outcome: ConnectOffer,
  choice?: Connection,
  mergeKey?: string,
): void {
  if (choice) edit(`Map ${target.name}`, () => choice.project, { mergeKey });
  if (outcome.pairsKeys) proposeLines(mapper, target, source);
  const model = mapper.latestModel();
  const mapped = targetWithId(model, target.id);
  const needsFix = choice && mapped && problemsAround(model, mapped).length > 0;
  mapper.setPopup(needsFix ? { kind: 'fix', id: target.id } : undefined);
  if (!needsFix) mapper.sources.scroller.current?.focus();
}

export function drawLine(mapper: MapperState, ends: Ends, mergeKey?: string): void {
  const { source, target } = ends;
  const outcome = connect(mapper.model, source, target);
  showTarget(mapper, target);
  if (!(source instanceof BuiltNode)) mapper.sources.select(source);
  if (outcome.question === undefined) takeChoice(mapper, ends, outcome, outcome.choices[0], mergeKey);
  else
    mapper.setPopup({
      kind: 'choose',
      id: target.id,
      ends,
      outcome,
      basis: mapper.model.analysis.project,
    });
}

/** Makes the match that a line was waiting for, and draws the line, in one undo step. */
export function matchAndDraw(mapper: MapperState, ends: Ends, match: Match, setting: MatchSetting): void {
  const mergeKey = pointerTo(match.target.id, 'with', match.name);
  edit(`Match ${match.list.name}`, () => withMatch(mapper.model, match, setting), { mergeKey });
  const model = mapper.latestModel();
  const [source, target] = [sourceWithId(model, ends.source.id), targetWithId(model, ends.target.id)];
  if (source && target) drawLine({ ...mapper, model }, { source, target }, mergeKey);
}

export function repointLines(mapper: MapperState, missing: SourceNode, source: SourceNode): void {
  const project = repoint(mapper.model, missing, source);
  mapper.setHeld(undefined);
  if (!project) {
    toast(
      `${pathLabel(source)} is inside a list that the lines of ${missing.name} do not repeat for. Choose a key outside it.`,
      { tone: 'warning' },
    );
    return;
  }
  const count = mapper.model.lines.filter((line) => line.source === missing).length;
  const elsewhere = repointElsewhere(mapper.model, project, { missing, source });
  const others = elsewhere.count > 0 ? ` and ${counted(elsewhere.count, 'value')} in other actions` : '';
  edit(`Re-point ${missing.name}`, () => elsewhere.project, {
    announce: `Moved ${counted(count, 'line')}${others} from ${missing.name} to ${source.name}`,
  });
  mapper.sources.show(source);
  mapper.setFocus({ kind: 'source', id: source.id });
}

export function moveLines(mapper: MapperState, from: TargetNode, to: TargetNode): void {
  edit(`Move ${from.name}`, () => moveMapping(mapper.model, from, to), {
    announce: `Moved the value of ${from.name} to ${to.name}`,
  });
  showTarget(mapper, to);
}

type Node = SourceNode | TargetNode;

const isSource = (node: Node): node is SourceNode => 'samples' in node;

/** What bringing two rows together does; undefined where they do not go together. */
export function pairing(
  mapper: MapperState,
  first: Node | undefined,
  second: Node,
): (() => void) | undefined {
  if (!first || (first.isMissing && second.isMissing)) return undefined;
  const [one, other] =
    second.isMissing || (isSource(second) && !first.isMissing) ? [second, first] : [first, second];
  if (isSource(one) && isSource(other))
    return one.isMissing ? () => repointLines(mapper, one, other) : undefined;
  if (isSource(one))
    return one.isMissing || isSource(other)
      ? undefined
      : () => drawLine(mapper, { source: one, target: other });
  if (isSource(other) || !one.isMissing || other.isMapped || ancestry(other).includes(one)) return undefined;
  return () => moveLines(mapper, one, other);
}

/** As `pairing`, for a drag, by which a target key can also be brought onto another. */
export function dropping(
  mapper: MapperState,
  dragged: Node | undefined,
  onto: Node,
): (() => void) | undefined {
  if (!dragged || isSource(dragged) || isSource(onto) || dragged.isMissing || onto.isMissing)
    return pairing(mapper, dragged, onto);
  const source = BuiltNode.of(mapper.model.analysis, dragged);
  return holderOf(dragged, onto) && (() => drawLine(mapper, { source, target: onto }));
}

export function heldNode({ held, model }: MapperState): Node | undefined {
  return held && (held.kind === 'source' ? sourceWithId(model, held.id) : targetWithId(model, held.id));
}

export function clearTarget(target: TargetNode): void {
  const announce = typeof target.mapping === 'object' ? `Removed the lines of ${target.name}` : undefined;
  edit(`Clear ${target.name}`, (project) => clear(project, target), { announce });
}

export function removeLine(mapper: MapperState, line: MappingLine): void {
  const announcements: Partial<Record<MappingLine['kind'], string>> = {
    loop: `Removed the loop of ${line.target.name}, with the lines inside it`,
    match: `Removed the match of ${line.target.name}, with the lines that came from it`,
  };
  const announce = announcements[line.kind];
  edit('Remove line', () => disconnect(mapper.model, line), { announce });
  mapper.setFocus(undefined);
}

/** A row with keys under it is given an expression only if `asValue` asks for one. */
export function openEditor(mapper: MapperState, target: TargetNode, { asValue = false } = {}): void {
  const { project } = mapper.model.analysis;
  const isValue = asValue || (target.parts.length === 0 && target.shape.kind !== 'dictionary');
  const prepared = isValue ? withExpression(mapper.model, target) : project;
  edit(`Change ${target.name}`, () => prepared, { mergeKey: target.id });
  showTarget(mapper, target);
  mapper.setPopup({ kind: 'edit', id: target.id, prepared: prepared === project ? undefined : prepared });
}

/** For a click on a target row while another row's editor is open. Closing that can change the mapping. */
export function afterClosing(
  mapper: MapperState,
  { id }: TargetNode,
  act: (latest: MapperState, target: TargetNode) => void,
): void {
  if (mapper.popup) closePopup(mapper);
  const latest = mapper.popup ? { ...mapper, model: mapper.latestModel() } : mapper;
  const target = targetWithId(latest.model, id);
  if (target) act(latest, target);
}

/** Leaves no blank value or filter behind. */
export function closePopup(mapper: MapperState): void {
  const { popup } = mapper;
  mapper.setPopup(undefined);
  const side = popup?.kind === 'repoint' ? mapper.sources : mapper.targets;
  // A popup also closes because the focus has gone to a tree.
  if (document.activeElement?.role !== 'tree') side.scroller.current?.focus();
  if (popup?.kind !== 'edit' || (popup.prepared && withdraw(popup.prepared))) return;
  const target = targetWithId(mapper.latestModel(), popup.id);
  if (!target) return;
  const mergeKey = useEditor.getState().past.at(-1)?.mergeKey;
  const isLeftBlank = target.kind === 'key' && !target.isAdded && isBlank(target.mapping);
  edit(
    `Change ${target.name}`,
    (project) => (isLeftBlank ? clear(project, target) : withoutBlankFilter(project, target)),
    { mergeKey },
  );
}
