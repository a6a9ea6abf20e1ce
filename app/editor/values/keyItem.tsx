import type { KeyChoice } from '../../authoring/edits/index.ts';
import { describeType } from '../../engine/types/index.ts';
import { TypeIcon, type PickerItem } from '../ui/index.ts';
import { KeyText } from './KeyText.tsx';

/** A key as a row of a picker: its path, its type and a value that it has. */
export const keyItem = ({ text, type }: KeyChoice, sample?: string): PickerItem<string> => ({
  value: text,
  label: text,
  shownLabel: <KeyText text={text} />,
  icon: <TypeIcon type={type} />,
  detail: sample === undefined ? describeType(type) : `${describeType(type)} · ${sample}`,
});
