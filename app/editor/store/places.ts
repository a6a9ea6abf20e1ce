import { getAt, isWithin, pointerTo } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import type { Whereabouts } from './state.ts';

const ACTION_POINTER =
  /^\/flows\/\d+\/actions\/\d+(?:\/(?:do|then|else|otherwise|catch|cases\/\d+\/do)\/\d+)*(?=\/|$)/;

/** The innermost action that a pointer is at or in. */
export const actionPointerOf = (pointer: string): string | undefined => ACTION_POINTER.exec(pointer)?.[0];

export function flowIndexOf(pointer: string): number | undefined {
  const index = /^\/flows\/(\d+)/.exec(pointer)?.[1];
  return index === undefined ? undefined : Number(index);
}

export const whereaboutsOf = ({ page, flowIndex, selection, isMapperOpen }: Whereabouts): Whereabouts => ({
  page,
  flowIndex,
  selection,
  isMapperOpen,
});

/** The place without whatever the project no longer has. */
export function settle(place: Whereabouts, project: Project): Whereabouts {
  const flowIndex = Math.max(0, Math.min(place.flowIndex, project.flows.length - 1));
  const { selection } = place;
  const exists =
    selection !== undefined &&
    isWithin(selection, pointerTo('/flows', flowIndex)) &&
    getAt(project, selection) !== undefined;
  return {
    page: place.page,
    flowIndex,
    selection: exists ? selection : undefined,
    isMapperOpen: exists && place.isMapperOpen,
  };
}
