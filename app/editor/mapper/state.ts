import { createContext, useContext, useMemo, useState, type Dispatch, type SetStateAction } from 'react';
import {
  type ConnectOffer,
  mapperModel,
  type MapperModel,
  type SourceNode,
  type TargetNode,
  type VariantChoices,
} from '../../authoring/mapping/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { currentAnalysis, useAnalysis } from '../store/index.ts';
import { sourceContent, targetContent } from './sides.ts';
import { useProposals, type Proposals } from './useProposals.ts';
import { useSide, type Side } from './useSide.ts';

/** A row or a line. */
export interface Spot {
  kind: 'source' | 'target' | 'line';
  id: string;
}

/** What is open beside the row with this id. */
export type Popup = { id: string } & (
  | {
      kind: 'choose';
      outcome: ConnectOffer;
      ends: { source: SourceNode; target: TargetNode };
      basis: Project;
    }
  | { kind: 'fix' }
  /** `prepared` is the project as it was once room had been made for the value. */
  | { kind: 'edit'; prepared?: Project }
  | { kind: 'repoint' }
);

export interface MapperState {
  model: MapperModel;
  /** The model after an edit made in the same event. */
  latestModel: () => MapperModel;
  sources: Side<SourceNode>;
  targets: Side<TargetNode>;
  proposals: Proposals;
  /** The row or line whose lines stand out. */
  focus: Spot | undefined;
  setFocus: (spot: Spot | undefined) => void;
  /** The row that was picked first, and waits for the other end of its line. */
  held: Spot | undefined;
  setHeld: (spot: Spot | undefined) => void;
  popup: Popup | undefined;
  setPopup: Dispatch<SetStateAction<Popup | undefined>>;
  /** The element of the popup's row, which sets it. */
  anchor: Element | null;
  setAnchor: (element: Element | null) => void;
  chooseVariant: (target: TargetNode, variant: number) => void;
}

export function useMapperState(at: string): MapperState {
  const analysis = useAnalysis();
  const [variants, setVariants] = useState<VariantChoices>(new Map());
  const model = useMemo(() => mapperModel(analysis, at, variants), [analysis, at, variants]);
  const [focus, setFocus] = useState<Spot>();
  const [held, setHeld] = useState<Spot>();
  const [popup, setPopup] = useState<Popup>();
  const [anchor, setAnchor] = useState<Element | null>(null);
  return {
    model,
    latestModel: () => mapperModel(currentAnalysis(), at, variants),
    sources: useSide(useMemo(() => sourceContent(model), [model])),
    targets: useSide(useMemo(() => targetContent(model), [model])),
    proposals: useProposals(model),
    ...{ focus, setFocus, held, setHeld, popup, setPopup, anchor, setAnchor },
    chooseVariant: ({ id }, variant) => setVariants(new Map(variants).set(id, variant)),
  };
}

export const MapperContext = createContext<MapperState | undefined>(undefined);

export function useMapper(): MapperState {
  const state = useContext(MapperContext);
  if (!state) throw new Error('This is a part of the field mapper, and must stand inside it.');
  return state;
}

export const isAt = (spot: Spot | undefined, kind: Spot['kind'], id: string): boolean =>
  spot?.kind === kind && spot.id === id;
