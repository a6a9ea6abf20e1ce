/** How a flow reads and writes data. `docs/data.md` explains each option. */
export interface Options {
  ignoreUnusedKeys: boolean;
  allowImplicitConversion: boolean;
  strictSimpleLists: boolean;
  allowNullAsDefault: boolean;
  serializeNullAsDefault: boolean;
  alwaysWriteFraction: boolean;
  rawCsvText: boolean;
  encoding: string;
  timeZone: string;
  /** A language tag such as `de`, or empty for none. */
  locale: string;
}

export const DEFAULT_OPTIONS: Readonly<Options> = {
  ignoreUnusedKeys: false,
  allowImplicitConversion: false,
  strictSimpleLists: false,
  allowNullAsDefault: false,
  serializeNullAsDefault: false,
  alwaysWriteFraction: false,
  rawCsvText: false,
  encoding: 'utf-8',
  timeZone: 'UTC',
  locale: '',
};
