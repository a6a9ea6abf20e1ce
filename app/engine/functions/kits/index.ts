// A kit is heavy code that a few functions need. A definition names its kit and is handed it, and never imports it.
// So the editor's page, which only checks, loads none, and a module needs only those that its flow calls for.
import * as charsets from './charsets.ts';
import * as csv from './csv.ts';
import * as hashes from './hashes.ts';
import * as powers from './powers.ts';
import * as xml from './xml.ts';

export const KITS = { charsets, csv, hashes, powers, xml };

export type Kits = typeof KITS;
