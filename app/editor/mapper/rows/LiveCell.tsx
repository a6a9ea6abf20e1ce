import clsx from 'clsx';
import type { ReactNode } from 'react';
import { type TargetNode, targetSamples } from '../../../authoring/mapping/index.ts';
import { withCall, withKey } from '../../../engine/expression/index.ts';
import { counted, excerpt, isError, type ProblemCode } from '../../../engine/json/index.ts';
import { defaultOf } from '../../../engine/types/index.ts';
import { useLiveValue, useProbes } from '../../runs/index.ts';
import { simpleValues } from '../sides.ts';
import { useMapper } from '../state.ts';
import styles from './rows.module.css';

const FAULTS: Partial<Record<ProblemCode, string>> = {
  'maybe-null': 'may have no value',
  syntax: 'unfinished',
};

/** Reads a key out of the one expression that gives its ancestor. */
function coveredText({ expression, parent, kind, name }: TargetNode): string {
  if (expression !== undefined || !parent) return expression ?? '';
  return kind === 'item' ? withCall(coveredText(parent), 'first') : withKey(coveredText(parent), name);
}

/** The value that a target gets on the sample; until it is mapped, its default or an example. */
export function LiveCell({ node }: { node: TargetNode }): ReactNode {
  const { model } = useMapper();
  const live = useLiveValue(node.isMapped && node.mapping !== undefined ? node.id : undefined);
  const cover = node.children.length === 0 ? node.coveredBy : undefined;
  const [probe] = useProbes(cover?.id, cover ? [coveredText(node)] : []);
  const isSpelledOutBelow = typeof node.mapping === 'object' && !node.item;

  const [problem] = node.expression === undefined ? [] : (model.problems.get(node.id) ?? []).filter(isError);
  if (problem) {
    return (
      <span className={clsx('truncate', styles.live, styles.problem)} title={problem.message}>
        {problem.code === 'type-mismatch' && problem.actual
          ? `is ${problem.actual}`
          : (FAULTS[problem.code] ?? problem.message)}
      </span>
    );
  }

  let text = isSpelledOutBelow ? undefined : (live?.text ?? probe?.text);
  if (live?.items !== undefined && node.expression === undefined) text = counted(live.items, 'item');
  if (!node.isMapped) {
    const [start, [example]] = [defaultOf(node.type), simpleValues(targetSamples(model, node))];
    if (example !== undefined) text = `e.g. ${excerpt(example)}`;
    if (start !== undefined) text = `default ${excerpt(start)}`;
  }
  return (
    <code className={clsx('truncate', styles.live, !node.isMapped && styles.example)} title={text}>
      {text}
    </code>
  );
}
