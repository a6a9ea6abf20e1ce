import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { type TargetNode, unmappedCount } from '../../../authoring/mapping/index.ts';
import { counted, isWithin } from '../../../engine/json/index.ts';
import { Badge } from '../../ui/index.ts';
import { ReviewMark } from '../example/ReviewMark.tsx';
import { useMapper } from '../state.ts';
import styles from './rows.module.css';

/** What needs the user's attention at a key; on a folded row, also what does under it. */
export function RowMarks({ node, isFolded }: { node: TargetNode; isFolded: boolean }): ReactNode {
  const { model, proposals } = useMapper();
  const unmapped = unmappedCount(node);
  const hasRows = node.children.length > 0;
  const inside = (ids: Iterable<string>): number =>
    isFolded ? [...ids].filter((id) => id !== node.id && isWithin(id, node.id)).length : 0;
  const [faults, proposed] = [inside(model.problems.keys()), inside(proposals.open.keys())];
  return (
    <span className={styles.marks}>
      <ReviewMark node={node} isFolded={isFolded} />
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
