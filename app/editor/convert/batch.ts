// The conversions on the screen, what they share, and every change to them. `queue.ts` runs those that wait.
import { create } from 'zustand';
import type { Converter, ConverterInput } from '../../engine/export/index.ts';
import type { Format } from '../../engine/formats/index.ts';
import { type Conversion, isBusy, newConversion, type Stage } from './conversion.ts';
import type { BadRow, Cell } from './worker/protocol.ts';

export interface Batch {
  converter?: Converter;
  conversions: readonly Conversion[];
  /** The further inputs, by name. Secrets are here and nowhere else. */
  given: ReadonlyMap<string, File | string>;
  /** Each of these two is absent until the user chooses. */
  chosenFormat?: Format;
  chosenSetsAside?: boolean;
  selectedId?: number;
}

const EMPTY_BATCH: Batch = { conversions: [], given: new Map() };
const WAITING: Stage = { kind: 'waiting' };

export const useBatch = create<Batch>(() => EMPTY_BATCH);

export const sendsRequests = ({ converter }: Batch): boolean => converter?.hosts !== undefined;

export const formatOf = ({ chosenFormat, converter }: Batch): Format =>
  chosenFormat ?? converter?.format ?? 'json';

/** A flow that sends requests waits for a whole file, since a second run would send the good rows' requests again. */
export const setsAside = (batch: Batch): boolean => batch.chosenSetsAside ?? !sendsRequests(batch);

export const missingInputs = ({ converter, given }: Batch): ConverterInput[] =>
  converter?.further.filter(({ name, isRequired }) => isRequired && !given.has(name)) ?? [];

function changeEach(change: (conversion: Conversion) => Partial<Conversion> | false): void {
  useBatch.setState(({ conversions }) => ({
    conversions: conversions.map((conversion) => {
      const changed = conversion.stage.kind !== 'barred' && change(conversion);
      return changed ? { ...conversion, ...changed } : conversion;
    }),
  }));
}

export const setStage = (id: number, stage: Stage): void =>
  changeEach((conversion) => conversion.id === id && { stage });

/**
 * Takes away the results that a change has outdated. Those conversions run again by themselves, unless that would
 * send requests which the user has not asked for.
 */
function outdate(reason: string, isAffected: (conversion: Conversion) => boolean, isHeld: boolean): void {
  changeEach((conversion) => {
    const { stage } = conversion;
    const hasBegun = stage.kind === 'waiting' ? stage.earlier !== undefined : stage.kind !== 'held';
    return hasBegun && isAffected(conversion) && { stage: isHeld ? { kind: 'held', reason } : WAITING };
  });
}

export const clearBatch = (): void => useBatch.setState(EMPTY_BATCH, true);

const isSameKind = (value: File | string, { kind }: ConverterInput): boolean =>
  (typeof value === 'string') === (kind !== 'file');

/** `runsAgain` is for a change that the user made on this screen, for the sake of these files. */
export function setConverter(converter: Converter, { runsAgain = false } = {}): void {
  const { converter: before, given, conversions } = useBatch.getState();
  if (before?.project === converter.project && before.flowIndex === converter.flowIndex)
    return useBatch.setState({ converter });
  const isHeld = !runsAgain || converter.hosts !== undefined;
  const held: Stage = { kind: 'held', reason: 'The flow has changed' };
  // A correction belongs to a row's position, which another sheet or header would shift.
  const keepsCorrections = before?.main?.layout === converter.main?.layout;
  const outdated = (conversion: Conversion): Conversion => ({
    ...conversion,
    corrections: keepsCorrections ? conversion.corrections : new Map(),
    stage: isHeld ? held : WAITING,
  });
  useBatch.setState({
    converter,
    given: new Map(
      [...given].filter(([name, value]) =>
        converter.further.some((input) => input.name === name && isSameKind(value, input)),
      ),
    ),
    conversions: conversions
      .filter(({ file }) => (file === undefined) === (converter.main === undefined))
      .map((conversion) => (conversion.stage.kind === 'barred' ? conversion : outdated(conversion))),
  });
}

/** A text names a run without a file. */
export function addConversions(sources: readonly (File | string)[]): void {
  const conversions = [...useBatch.getState().conversions];
  for (const source of sources) conversions.push(newConversion(source, conversions));
  useBatch.setState({ conversions, selectedId: conversions.at(-sources.length)?.id });
}

/** Undefined takes the input away. */
export function giveInput(name: string, value: File | string | undefined): void {
  const given = new Map(useBatch.getState().given);
  if (value === undefined) given.delete(name);
  else given.set(name, value);
  useBatch.setState({ given });
  outdate(`${name} has changed`, () => true, sendsRequests(useBatch.getState()));
}

export function chooseFormat(chosenFormat: Format): void {
  useBatch.setState({ chosenFormat });
  const sends = sendsRequests(useBatch.getState());
  changeEach(({ stage }) => {
    // The queue saves a running flow's output in the new format once it has ended, rather than send anything twice.
    if (stage.kind === 'running') return !sends && { stage: WAITING };
    if (stage.kind !== 'ended' || stage.outcome.verdict !== 'done') return false;
    if (stage.corrected.size > 0 || (sends && !stage.outcome.output)) return false;
    return { stage: { kind: 'waiting', earlier: stage.outcome.output && stage.outcome } };
  });
}

export function chooseSetsAside(chosenSetsAside: boolean): void {
  useBatch.setState({ chosenSetsAside });
  const hasBadRows = ({ stage }: Conversion): boolean =>
    stage.kind === 'running' || (stage.kind === 'ended' && stage.outcome.badRows !== undefined);
  outdate('The rule for rows that do not fit has changed', hasBadRows, sendsRequests(useBatch.getState()));
}

/** It counts from the conversion's next run. */
export function correct(id: number, { position, record }: BadRow, cells: Cell[]): void {
  changeEach(
    ({ id: own, corrections, stage }) =>
      own === id &&
      stage.kind === 'ended' && {
        corrections: new Map(corrections).set(position, { record, cells }),
        stage: { ...stage, corrected: new Set(stage.corrected).add(position) },
      },
  );
}

export function dropCorrections(id: number): void {
  changeEach((conversion) => conversion.id === id && { corrections: new Map() });
  outdate('The corrections were taken back', (each) => each.id === id, sendsRequests(useBatch.getState()));
}

export const runAgain = (id: number): void => setStage(id, WAITING);

export const runHeld = (): void => changeEach(({ stage }) => stage.kind === 'held' && { stage: WAITING });

/** Without an id, all that wait or run. */
export function cancel(id?: number): void {
  const stage: Stage = { kind: 'held', reason: 'Cancelled' };
  changeEach((conversion) => isBusy(conversion) && (id ?? conversion.id) === conversion.id && { stage });
}

/** Without an id, all. */
export function remove(id?: number): void {
  useBatch.setState(({ conversions }) => ({
    conversions: conversions.filter((conversion) => (id ?? conversion.id) !== conversion.id),
  }));
}

export const select = (selectedId: number): void => useBatch.setState({ selectedId });
