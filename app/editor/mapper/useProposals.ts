import { useMemo, useState } from 'react';
import {
  acceptProposals,
  autoMap,
  copyWhole,
  findNode,
  type MapperModel,
  nodeFinder,
  type Proposal,
  type SourceNode,
  type TargetNode,
} from '../../authoring/mapping/index.ts';
import { counted } from '../../engine/json/index.ts';
import { edit } from '../store/index.ts';

export interface Proposals {
  /** Those still open, by target id, top to bottom. */
  open: ReadonlyMap<string, Proposal>;
  /** True while there is something to say: open proposals, or that none were found. */
  isShown: boolean;
  /** Present where the object or list that was dropped can also be taken as it is. */
  copyWhole?: { name: string; run: () => void };
  /** Takes the model as an argument, since it may follow an edit at once. */
  propose: (model: MapperModel, target?: TargetNode, source?: SourceNode) => Proposal[];
  accept: (proposals: readonly Proposal[]) => void;
  reject: (proposal: Proposal) => void;
  dismiss: () => void;
}

interface Round {
  proposals: readonly Proposal[];
  foundNone: boolean;
  dropped?: { sourceId: string; targetId: string };
}

export function useProposals(model: MapperModel): Proposals {
  const [round, setRound] = useState<Round>();
  const dismiss = (): void => setRound(undefined);

  const open = useMemo(() => {
    if (!round) return new Map<string, Proposal>();
    const [findSource, findTarget] = [nodeFinder(model.sources), nodeFinder([model.target])];
    const current = round.proposals.flatMap((proposal) => {
      const [source, target] = [findSource(proposal.source.id), findTarget(proposal.target.id)];
      return source && target && !target.isMapped ? [{ ...proposal, source, target }] : [];
    });
    return new Map(current.map((proposal) => [proposal.target.id, proposal]));
  }, [model, round]);

  const whole = useMemo(() => {
    const source = round?.dropped && findNode(model.sources, round.dropped.sourceId);
    const target = round?.dropped && findNode([model.target], round.dropped.targetId);
    // Taking it whole would remove the lines that are there.
    if (
      !source ||
      !target ||
      target.expression !== undefined ||
      target.children.some(({ mapping }) => mapping)
    )
      return undefined;
    const project = copyWhole(model, source, target);
    return project && { name: source.name, project };
  }, [model, round]);

  return {
    open,
    isShown: open.size > 0 || round?.foundNone === true,
    copyWhole: whole && {
      name: whole.name,
      run() {
        edit(`Copy ${whole.name}`, () => whole.project);
        dismiss();
      },
    },
    propose(latest, target, source) {
      const proposals = autoMap(latest, target, source);
      const dropped = source && target && { sourceId: source.id, targetId: target.id };
      setRound({ proposals, dropped, foundNone: proposals.length === 0 });
      return proposals;
    },
    accept(proposals) {
      edit(`Accept ${counted(proposals.length, 'proposed line')}`, () => acceptProposals(model, proposals));
      if (proposals.length === open.size) dismiss();
    },
    reject: ({ target }) =>
      setRound(
        (before) =>
          before && {
            ...before,
            proposals: before.proposals.filter((other) => other.target.id !== target.id),
          },
      ),
    dismiss,
  };
}
