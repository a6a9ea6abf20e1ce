import clsx from 'clsx';
import { ArrowDownNarrowWide, Check, CircleAlert, Filter, Repeat, Unlink, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { FUNCTIONS } from '../../../engine/functions/index.ts';
import type { Proposal } from '../../../engine/mapping/auto-map.ts';
import { splitSort } from '../../../engine/mapping/loops.ts';
import { isBlank, loopIn, unmappedCount, type TargetNode } from '../../../engine/mapping/targets.ts';
import { pathLabel } from '../../../engine/mapping/tree.ts';
import type { EachMapping } from '../../../engine/project/model.ts';
import { isWithin } from '../../../engine/project/pointer.ts';
import { Badge, TypeIcon } from '../../ui/index.ts';
import { ExpressionSummary } from '../ExpressionSummary.tsx';
import { clearTarget, heldNode, openEditor, pairing, problemsAround } from '../gestures.ts';
import { useMapper } from '../state.ts';
import { counted } from '../words.ts';
import { LiveCell } from './LiveCell.tsx';
import { DropZone, RowButton, TypeWords } from './RowParts.tsx';
import styles from './rows.module.css';

interface RowProps {
  node: TargetNode;
  isFolded: boolean;
}

/** Its columns: the key with its marks, where its value comes from, and that value on the sample. */
export function TargetRow({ node, isFolded }: RowProps): ReactNode {
  const mapper = useMapper();
  const proposal = mapper.proposals.open.get(node.id);
  const canClear =
    (node.isMapped || node.isAdded) &&
    node.mapping !== undefined &&
    (node.parent !== undefined || !!loopIn(node.mapping));

  function handleClick(): void {
    const pair = pairing(mapper, heldNode(mapper), node);
    if (pair) pair();
    else openEditor(mapper, node);
  }

  return (
    <>
      <span className={styles.port} />
      {node.isMissing ? <Unlink aria-hidden className={styles.danger} /> : <TypeIcon type={node.type} />}
      <span className={styles.name}>
        <span
          className={clsx('truncate', styles[node.kind], node.isMissing && styles.lost)}
          title={node.name}
        >
          {node.name}
        </span>
        {!node.isMissing && <TypeWords type={node.type} />}
        <RowMarks node={node} isFolded={isFolded} />
      </span>
      {proposal ? (
        <Proposed proposal={proposal} />
      ) : (
        <>
          <RowButton
            ref={mapper.popup?.id === node.id ? mapper.setAnchor : undefined}
            aria-label={`Edit ${node.name}`}

            className={styles.formula}
            onClick={handleClick}
          >
            <Formula node={node} />
          </RowButton>
          <LiveCell node={node} />
          <RowButton
            aria-label={`Clear ${node.name}`}
            className={clsx(styles.iconButton, styles.clear)}
            disabled={!canClear}
            onClick={() => clearTarget(node)}
          >
            <X aria-hidden />
          </RowButton>
        </>
      )}
      <DropZone node={node} isFolded={isFolded} />
    </>
  );
}

/** What needs the user's attention at a key; on a folded row, also what does under it. */
function RowMarks({ node, isFolded }: RowProps): ReactNode {
  const { model, proposals } = useMapper();
  const unmapped = unmappedCount(node);
  const hasRows = node.children.length > 0;
  const inside = (ids: Iterable<string>): number =>
    isFolded ? [...ids].filter((id) => id !== node.id && isWithin(id, node.id)).length : 0;
  const [faults, proposed] = [inside(model.problems.keys()), inside(proposals.open.keys())];
  return (
    <span className={styles.marks}>
      {node.isMissing && <Badge tone="danger">missing</Badge>}
      {faults > 0 && (
        <Badge tone="danger" icon={CircleAlert} title={`${counted(faults, 'key')} to fix inside`}>
          {faults}
        </Badge>
      )}
      {proposed > 0 && <Badge tone="accent">{proposed} proposed</Badge>}
      {unmapped > 0 && !proposals.open.has(node.id) && (
        <Badge tone="warning" title={hasRows ? `${counted(unmapped, 'required key')} not mapped` : undefined}>
          {hasRows ? `${unmapped} left` : 'required'}
        </Badge>
      )}
    </span>
  );
}

function Formula({ node }: { node: TargetNode }): ReactNode {
  const { model } = useMapper();
  const loop = loopIn(node.mapping);
  const cover = node.coveredBy;
  const isFaulty = model.problems.has(node.id) && problemsAround(model, node).length > 0;
  const alert = isFaulty && <CircleAlert aria-hidden className={styles.danger} />;
  if (loop)
    return (
      <>
        {alert}
        <LoopChip loop={loop} />
      </>
    );
  if (node.expression !== undefined)
    return (
      <>
        {alert}
        <ExpressionSummary text={node.expression} isFaulty={isFaulty} />
      </>
    );
  if (cover) return <span className={clsx('truncate', styles.note)}>comes with {cover.name}</span>;
  const invitation = node.freeKeyType ? 'Add a key or set a value…' : 'Set a value…';
  const isInviting = node.freeKeyType !== undefined && node.children.length === 0;
  return (
    <>
      {alert}
      <span className={clsx('truncate', styles.note, !isInviting && styles.onHover)}>
        {node.children.length > 0 ? 'Options…' : invitation}
      </span>
    </>
  );
}

function LoopChip({ loop }: { loop: EachMapping }): ReactNode {
  const { list, sort } = splitSort(loop);
  return (
    <span
      className={clsx(styles.loop, isBlank(list) && styles.unfinished)}
      title={[loop.in, loop.where].filter(Boolean).join(' where ')}
    >
      <Repeat aria-hidden />
      <span className="truncate">{isBlank(list) ? 'Choose a list to repeat for' : `each of ${list}`}</span>
      {loop.where !== undefined && <Filter role="img" aria-hidden={false} aria-label="filtered" />}
      {sort && <ArrowDownNarrowWide role="img" aria-hidden={false} aria-label="sorted" />}
    </span>
  );
}

function Proposed({ proposal }: { proposal: Proposal }): ReactNode {
  const { proposals } = useMapper();
  const { source, target, conversion } = proposal;
  return (
    <span className={styles.proposal}>
      <span className="truncate">{pathLabel(source)}</span>
      {conversion && (
        <Badge tone="accent" title={`Accepting adds ${conversion}()`}>
          {FUNCTIONS.find(({ name }) => name === conversion)?.title}
        </Badge>
      )}
      <RowButton
        aria-label={`Accept the line to ${target.name}`}
        className={styles.iconButton}
        onClick={() => proposals.accept([proposal])}
      >
        <Check aria-hidden />
      </RowButton>
      <RowButton
        aria-label={`Reject the line to ${target.name}`}
        className={styles.iconButton}
        onClick={() => proposals.reject(proposal)}
      >
        <X aria-hidden />
      </RowButton>
    </span>
  );
}
