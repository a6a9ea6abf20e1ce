import type { Type, TypeStep } from '../../../engine/types/index.ts';

/** What each section of the key editor is given. */
export interface SectionProps {
  type: Type;
  /** `field` names the control, where a run of keystrokes in it should be one undo step. */
  change: (label: string, update: (type: Type) => Type, field?: string) => void;
}

export interface NestingProps extends SectionProps {
  /** Shows the settings of a type inside this one. */
  onOpen: (step: TypeStep) => void;
}
