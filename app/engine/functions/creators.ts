// Values that come from the run itself, written as a call on a type's name.
import type { Options } from '../json/options.ts';
import { Guid, type Value } from '../json/values.ts';
import { dateTimeFromMillis, inZone, raiseOutOfRange } from '../runtime/dates.ts';
import type { Host } from '../runtime/run-context.ts';
import { DATE_TIME, GUID, TIME_STAMP, type Type } from '../types/model.ts';

export interface Creator {
  owner: string;
  name: string;
  title: string;
  help: string;
  /** The whole expression. */
  text: string;
  result: Type;
  create(host: Host, options: Options): Value;
}

export const CREATORS: readonly Creator[] = [
  {
    owner: 'GUID',
    name: 'newGUID',
    title: 'New GUID',
    help: 'A random GUID, another one each time.',
    text: 'GUID.newGUID()',
    result: GUID,
    create: (host) => new Guid(host.newGuid()),
  },
  {
    owner: 'DateTime',
    name: 'Now',
    title: 'Date and time now',
    help: 'The present moment, in the time zone of the settings.',
    text: 'DateTime.Now()',
    result: DATE_TIME,
    create: (host, { timeZone }) => inZone(dateTimeFromMillis(host.now()) ?? raiseOutOfRange(), timeZone),
  },
  {
    owner: 'TimeStamp',
    name: 'Now',
    title: 'TimeStamp now',
    help: 'The seconds since 1970 at the present moment.',
    text: 'TimeStamp.Now()',
    result: TIME_STAMP,
    create: (host) => Math.floor(host.now() / 1000),
  },
];

export const creatorOf = (owner: string): Creator | undefined =>
  CREATORS.find((creator) => creator.owner === owner);
