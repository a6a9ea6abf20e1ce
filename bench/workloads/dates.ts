// Dates: read two, format one, add days to it, and count the hours between them.
import { Random, times } from '../support/random.ts';
import { DATE_TIME, INTEGER, list, object, STRING, type Workload } from './workload.ts';

interface Shipment {
  id: number;
  placed: string;
  delivered: string;
}

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

const isoText = (milliseconds: number): string => `${new Date(milliseconds).toISOString().slice(0, 19)}Z`;

const byHand = (shipments: Shipment[]): object[] =>
  shipments.map(({ id, placed, delivered }) => {
    const start = new Date(placed);
    return {
      id,
      day: `${start.getUTCDate()}.${start.getUTCMonth() + 1}.${start.getUTCFullYear()}`,
      due: isoText(start.getTime() + 30 * DAY_MS),
      hours: Math.floor((Date.parse(delivered) - start.getTime()) / HOUR_MS),
    };
  });

export const DATES: Workload = {
  name: 'dates',
  goal: 2,
  count: 100_000,
  data(count) {
    const random = new Random();
    const shipments = times(count, (id) => {
      const start = Date.UTC(2023, 0, 1) + random.below(1000 * DAY_MS);
      return { id, placed: isoText(start), delivered: isoText(start + random.below(9 * DAY_MS)) };
    });
    return { input: JSON.stringify(shipments), expected: JSON.stringify(byHand(shipments)) };
  },
  typeloom: {
    from: list(object({ id: INTEGER, placed: DATE_TIME, delivered: DATE_TIME })),
    to: list(object({ id: INTEGER, day: STRING, due: DATE_TIME, hours: INTEGER })),
    value: {
      each: 'shipment',
      in: 'data',
      to: {
        fields: {
          id: 'shipment.id',
          day: 'shipment.placed.format("d.M.yyyy")',
          due: 'shipment.placed.add(30, "days")',
          hours: 'shipment.delivered.diff(shipment.placed, "hours")',
        },
      },
    },
  },
  byHand,
  jsonata: `$.($start := $toMillis(placed); {
    "id": id, "day": $fromMillis($start, "[D].[M].[Y]"),
    "due": $substring($fromMillis($start + ${30 * DAY_MS}), 0, 19) & "Z",
    "hours": $floor(($toMillis(delivered) - $start) / ${HOUR_MS}) })`,
  jsonTemplate: `^.map(function(shipment) {
    const start = new Date(shipment.placed);
    const due = new Date(start.getTime() + ${30 * DAY_MS});
    { id: shipment.id, day: [start.getUTCDate(), start.getUTCMonth() + 1, start.getUTCFullYear()].join("."),
      due: due.toISOString().slice(0, 19) + "Z",
      hours: Math.floor((Date.parse(shipment.delivered) - start.getTime()) / ${HOUR_MS}) } })`,
  jq: `map((.placed | fromdate) as $start | ($start | gmtime) as [$year, $month, $day] | {
    id, day: "\\($day).\\($month + 1).\\($year)", due: ($start + ${(30 * DAY_MS) / 1000} | todate),
    hours: (((.delivered | fromdate) - $start) / 3600 | floor) })`,
};
