import type { Format } from '../../engine/formats/index.ts';

/** The flags of `typeloom run`. */
export interface RunFlags {
  flow?: string;
  input?: string[];
  set?: string[];
  output?: string;
  from?: Format;
  to?: Format;
  pretty?: boolean;
  json?: boolean;
  each?: boolean;
  rejects?: string;
  maxRejects?: number;
  unwrap?: boolean;
}
