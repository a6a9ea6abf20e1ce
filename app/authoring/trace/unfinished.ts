import { type Analysis, mappedBy, walkActions } from '../../engine/flow/index.ts';
import { isError, pointerTo } from '../../engine/json/index.ts';
import { type Action, type Flow, isFieldsMapping, type Mapping } from '../../engine/project/index.ts';
import { type DataPlace, parsedNodeOf, placeOf, under, variableNames } from './places.ts';

/** A place whose value cannot be trusted, because what sets it has a problem. */
export interface Unfinished {
  place: DataPlace;
  /** The problem's pointer. */
  at: string;
  message: string;
}

type Part = [at: string, place: DataPlace];

/** The expressions of a mapping, each with the place that it fills. */
function partsOf(mapping: Mapping, at: string, place: DataPlace): Part[] {
  if (typeof mapping === 'string') return [[at, place]];
  const values = Array.from(mapping.with?.keys() ?? [], (name): Part => [pointerTo(at, 'with', name), place]);
  if (isFieldsMapping(mapping)) {
    const keys = [...mapping.fields].flatMap(([key, field]) =>
      partsOf(field, pointerTo(at, 'fields', key), under(place, key)),
    );
    return [...values, ...keys];
  }
  return [
    ...values,
    [pointerTo(at, 'in'), place],
    [pointerTo(at, 'where'), place],
    ...partsOf(mapping.to, pointerTo(at, 'to'), under(place, null)),
  ];
}

function filledBy(action: Action, at: string): Part[] {
  const mapped = mappedBy(action);
  const target = mapped && placeOf(parsedNodeOf(mapped.text), variableNames);
  if (!mapped || !target) return [];
  return partsOf(
    mapped.mapping,
    pointerTo(at, mapped.key),
    mapped.part === 'items' ? under(target, null) : target,
  );
}

export function unfinishedPlaces(analysis: Analysis, flow: Flow, flowAt: string): Unfinished[] {
  const errors = analysis.problemsWithin(flowAt).filter(isError);
  if (errors.length === 0) return [];
  const messages = new Map(errors.toReversed().map(({ at, message }) => [at, message]));
  return [...walkActions(flow.actions, pointerTo(flowAt, 'actions'))]
    .flatMap(({ action, at }) => filledBy(action, at))
    .flatMap(([at, place]) => {
      const message = messages.get(at);
      return message === undefined ? [] : [{ place, at, message }];
    });
}
