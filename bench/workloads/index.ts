import { DATES } from './dates.ts';
import { GROUP } from './group.ts';
import { JOIN } from './join.ts';
import { LONG_ID_ORDERS, ORDERS } from './orders.ts';
import { WIDE } from './wide.ts';
import type { Workload } from './workload.ts';

const WORKLOADS = [ORDERS, GROUP, JOIN, WIDE, DATES, LONG_ID_ORDERS];

/** The workloads of these names, or all where none is named. */
export const workloadsNamed = (names: readonly string[]): Workload[] =>
  names.length === 0
    ? WORKLOADS
    : names.map((name) => {
        const workload = WORKLOADS.find((known) => known.name === name);
        if (workload) return workload;
        throw new Error(
          `There is no workload ${name}. There are ${WORKLOADS.map((known) => known.name).join(', ')}.`,
        );
      });
