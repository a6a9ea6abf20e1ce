import type { Mapping } from '../support/typeloom.ts';

/** One job, written for Typeloom and for each peer whose language can say it. */
export interface Workload {
  name: string;
  /** How many times as long as hand-written JavaScript Typeloom may take. */
  goal: number;
  /** The usual number of records. */
  count: number;
  /** `expected` is worked out with whole numbers, so that it is exact. */
  data(count: number): { input: string; expected: string };
  typeloom: Mapping;
  /** Unchecked, on what `JSON.parse` gives. */
  byHand(data: never): unknown;
  jsonata: string;
  jsonTemplate: string;
  jq: string;
  /** JMESPath has no arithmetic, grouping, joins or dates. */
  jmespath?: string;
}

export const STRING = { type: 'string' };
export const NUMBER = { type: 'number' };
export const INTEGER = { type: 'integer' };
export const BOOLEAN = { type: 'boolean' };
export const DATE_TIME = { type: 'string', format: 'date-time' };

export const list = (items: object): object => ({ type: 'array', items });

export const object = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});
