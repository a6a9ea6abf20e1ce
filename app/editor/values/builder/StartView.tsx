import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { chainOf, type Start } from '../../../authoring/builder/index.ts';
import { TypeIcon } from '../../ui/index.ts';
import { KeyText } from '../KeyText.tsx';
import { useKeyDrop } from '../useKeyDrop.ts';
import { ChoiceView, ListView } from './blocks.tsx';
import styles from './builder.module.css';
import type { ChainViewProps } from './ChainView.tsx';
import { ConditionsView } from './ConditionsView.tsx';
import { isFaulty, typeOfChain, useBuilder, type OnChange } from './context.ts';
import { NumberInput, TextInput } from './literals.tsx';
import { startTitle } from './startItems.tsx';
import { StartPicker } from './StartPicker.tsx';

/** What a value starts from: a button that picks it, with a field or a block where it has content of its own. */
export function StartView(props: ChainViewProps): ReactNode {
  const { chain, onChange, label, expected, prompt = 'Choose…' } = props;
  const { start } = chain;
  const builder = useBuilder();
  const dropRef = useKeyDrop((key) => onChange(key.chain));
  const change: OnChange<Start> = (next, details) => onChange(chainOf(next), details);
  const icon = <TypeIcon type={typeOfChain(builder, chain)} />;
  const slotClass = clsx(styles.slot, isFaulty(builder, start) && styles.faulty);
  const picker = (trigger: ReactElement): ReactNode => <StartPicker {...props} trigger={trigger} />;
  const replacer = picker(
    <button
      type="button"
      aria-label={`Change ${label}`}
      title="Choose something else"
      className={styles.tool}
    >
      <ChevronDown aria-hidden />
    </button>,
  );

  const block = (content: ReactNode): ReactNode => (
    <div role="group" aria-label={`${label}: ${startTitle(start)}`} className={styles.block}>
      <div ref={dropRef} className={styles.blockTitle}>
        {startTitle(start)}
        {replacer}
      </div>
      {content}
    </div>
  );

  switch (start.kind) {
    case 'text':
    case 'number':
      return (
        <div ref={dropRef} className={clsx(slotClass, styles.literal)}>
          {icon}
          {start.kind === 'text' ? (
            <TextInput label={label} start={start} onChange={change} />
          ) : (
            <NumberInput label={label} start={start} onChange={change} />
          )}
          {replacer}
        </div>
      );
    case 'code':
      return (
        <div ref={dropRef} className={styles.code}>
          <code>{start.text}</code>
          {builder.editAsText && (
            <button type="button" className={styles.link} onClick={builder.editAsText}>
              Edit as text
            </button>
          )}
          {replacer}
        </div>
      );
    case 'list':
      return block(<ListView list={start} expected={expected} onChange={change} />);
    case 'choice':
      return block(<ChoiceView choice={start} expected={expected} onChange={change} />);
    case 'conditions':
      return block(<ConditionsView group={start} onChange={change} />);
    case 'gap':
      return picker(
        <button
          ref={dropRef}
          type="button"
          data-slot="open"
          aria-label={`Choose ${label}`}
          className={clsx(styles.slot, styles.gap)}
        >
          <span className="truncate">{prompt}</span>
          <ChevronDown aria-hidden />
        </button>,
      );
    default:
      return picker(
        <button
          ref={dropRef}
          type="button"
          data-slot
          aria-label={`${label}: ${startTitle(start)}`}
          className={slotClass}
        >
          {icon}
          {start.kind === 'key' ? (
            <KeyText text={start.text} />
          ) : (
            <span className="truncate">{startTitle(start)}</span>
          )}
          <ChevronDown aria-hidden />
        </button>,
      );
  }
}
