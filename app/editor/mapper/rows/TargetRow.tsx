import clsx from 'clsx';
import { ArrowDownNarrowWide, Check, CircleAlert, Filter, Link2, Repeat, Unlink, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import {
  isBlank,
  isGrouped,
  isRowNumber,
  loopIn,
  type MapperModel,
  ONE_ITEM,
  pathLabel,
  type Proposal,
  splitSort,
  type TargetNode,
} from '../../../authoring/mapping/index.ts';
import { functionsNamed } from '../../../engine/functions/index.ts';
import type { EachMapping } from '../../../engine/project/index.ts';
import { resolve, variantNames } from '../../../engine/types/index.ts';
import { Badge, TypeIcon } from '../../ui/index.ts';
import { ExpressionSummary } from '../ExpressionSummary.tsx';
import { afterClosing, clearTarget, heldNode, openEditor, pairing, problemsAround } from '../gestures.ts';
import { useMapper } from '../state.ts';
import { LiveCell } from './LiveCell.tsx';
import { RowMarks } from './RowMarks.tsx';
import { DropZone, RowButton, TypeWords } from './RowParts.tsx';
import styles from './rows.module.css';

interface RowProps {
  node: TargetNode;
  isFolded: boolean;
}

/** Its columns: the key with its marks, where its value comes from, and that value on the sample. */
export const TargetRow = memo(function TargetRow({ node, isFolded }: RowProps): ReactNode {
  const mapper = useMapper();
  const proposal = mapper.proposals.open.get(node.id);
  const canClear =
    (node.isMapped || node.isAdded) &&
    node.mapping !== undefined &&
    (node.parent !== undefined || !!loopIn(node.mapping));

  const handleClick = (): void =>
    afterClosing(mapper, node, (latest, target) => {
      const pair = pairing(latest, heldNode(latest), target);
      if (pair) pair();
      else openEditor(latest, target);
    });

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
});

function Formula({ node }: { node: TargetNode }): ReactNode {
  const { model } = useMapper();
  const loop = loopIn(node.mapping);
  const isFaulty = model.problems.has(node.id) && problemsAround(model, node).length > 0;
  return (
    <>
      {isFaulty && <CircleAlert aria-hidden className={styles.danger} />}
      {loop && <LoopChip node={node} loop={loop} />}
      {isRowNumber(node) && <span className="truncate">the row number</span>}
      {node.expression !== undefined && !isRowNumber(node) && (
        <ExpressionSummary text={node.expression} isFaulty={isFaulty} />
      )}
      {!loop && node.expression === undefined && <Invitation node={node} />}
    </>
  );
}

function Invitation({ node }: { node: TargetNode }): ReactNode {
  const { coveredBy, children, freeKeyType, awaitedValue, variant } = node;
  const type = resolve(node.type);
  const note = clsx('truncate', styles.note);
  if (coveredBy) return <span className={note}>comes with {coveredBy.name}</span>;
  if (awaitedValue !== undefined) return <span className={note}>always {awaitedValue}</span>;
  if (type.kind === 'oneOf' && variant !== undefined)
    return <span className={note}>as {variantNames(type)[variant]}. Choose another…</span>;
  if (freeKeyType && !node.isMissing)
    return <span className={note}>{children.length > 0 ? 'Add a key…' : 'Add a key or set a value…'}</span>;
  return (
    <span className={clsx(note, styles.onHover)}>{children.length > 0 ? 'Options…' : 'Set a value…'}</span>
  );
}

function loopWords({ lines }: MapperModel, node: TargetNode, list: string): string {
  if (isBlank(list)) return 'Choose a list to repeat for';
  if (list === ONE_ITEM) return 'just one item';
  const source =
    list.includes('(') && lines.find(({ kind, target }) => kind === 'loop' && target === node)?.source;
  const each = isGrouped(list) ? 'each group' : 'each';
  return `${each} of ${source ? pathLabel(source) : list}`;
}

function LoopChip({ node, loop }: { node: TargetNode; loop: EachMapping }): ReactNode {
  const { model } = useMapper();
  const { list, sorts } = splitSort(loop);
  return (
    <span
      className={clsx(styles.loop, isBlank(list) && styles.unfinished)}
      title={[loop.in, loop.where].filter(Boolean).join(' where ')}
    >
      <Repeat aria-hidden />
      <span className="truncate">{loopWords(model, node, list)}</span>
      {Array.from(loop.with?.keys() ?? [], (name) => (
        <span key={name} className={styles.match}>
          <Link2 role="img" aria-hidden={false} aria-label="with" />
          <span className="truncate">{name}</span>
        </span>
      ))}
      {loop.where !== undefined && <Filter role="img" aria-hidden={false} aria-label="filtered" />}
      {sorts.length > 0 && <ArrowDownNarrowWide role="img" aria-hidden={false} aria-label="sorted" />}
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
          {functionsNamed(conversion)[0]?.title}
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
