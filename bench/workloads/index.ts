import { DATES } from './dates.ts';
import { GROUP } from './group.ts';
import { JOIN, NAMED_JOIN } from './join.ts';
import { LONG_ID_ORDERS, ORDERS } from './orders.ts';
import { WIDE } from './wide.ts';
import type { Workload } from './workload.ts';

export const WORKLOADS = [ORDERS, GROUP, JOIN, NAMED_JOIN, WIDE, DATES, LONG_ID_ORDERS];

/** Those of these names, or all where none is named. */
export function named<Job extends { name: string }>(all: Job[], names: readonly string[]): Job[] {
  if (names.length === 0) return all;
  return names.map((name) => {
    const job = all.find((known) => known.name === name);
    if (job) return job;
    throw new Error(`There is no workload ${name}. There are ${all.map((known) => known.name).join(', ')}.`);
  });
}

export const workloadsNamed = (names: readonly string[]): Workload[] => named(WORKLOADS, names);
