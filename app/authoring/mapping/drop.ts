import type { Mapping, Project } from '../../engine/project/index.ts';
import { resolve, type Type } from '../../engine/types/index.ts';
import type { MapperModel } from './model.ts';
import type { Route } from './routes.ts';
import { put, type Room } from './scaffold.ts';
import type { SourceNode } from './sources.ts';
import type { TargetNode } from './targets.ts';

/** One way to draw a line. */
export interface Connection {
  title: string;
  /** The target's new expression, where it can be tried without first changing the loops around it. */
  text?: string;
  /** The project once the line is drawn. */
  project: Project;
}

/** A source brought to a target, with room made for it. */
export interface Drop {
  model: MapperModel;
  source: SourceNode;
  target: TargetNode;
  room: Room;
  route: Route;
}

export const choice = ({ room, target }: Drop, title: string, mapping: Mapping): Connection => ({
  title,
  text: typeof mapping === 'string' ? mapping : undefined,
  project: put(room.project, target, mapping),
});

export const isKind = (type: Type, kind: Type['kind']): boolean => resolve(type).kind === kind;
