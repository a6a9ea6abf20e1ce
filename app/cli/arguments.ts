// What several commands' definitions share.
import { InvalidArgumentError } from 'commander';
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const HIGHEST_PORT = 65535;

/** The closing part of a command's help. Each call is given without the program's name. */
export const examples = (...calls: string[]): string =>
  `\nExamples:\n${calls.map((call) => `  typeloom ${call}`).join('\n')}`;

/** For an option that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a whole number up to ${HIGHEST_PORT}; 0 takes any free one.`);
}

/** A file that the build put beside the command, wherever that is linked from. */
export const builtFile = (name: string): string => join(dirname(realpathSync(process.argv[1] ?? '.')), name);
