// The runtime that an exported module starts with: those parts of the engine that its flow needs.
import { ownLicence, parts } from 'virtual:export-runtime';
import type { Format } from '../formats/catalog.ts';

export interface Needs {
  kits: Iterable<string>;
  formats: Iterable<Format>;
  requests: boolean;
  /** The parser of patterns. */
  patterns: boolean;
  /** The tables of encodings other than Unicode's. */
  encodings: boolean;
}

const LICENCE_RULE = '\n\n--------\n\n';

/** A package that was left out is imported all the same, but never called. A format is asked for only when it is met. */
const LOADER = `const loaded = new Map([["patterns", {}], ["encodings", { TextDecoder }]].filter(([name]) => !(name in parts)));
function need(name) {
  if (loaded.has(name)) return loaded.get(name);
  const format = name.replace("format-", "");
  if (!(name in parts)) need("core").raise("usage", \`This module was exported without the format \${format}. Export it with --formats \${format}.\`);
  return loaded.set(name, parts[name]()).get(name);
}
return need;`;

export const kitPart = (kit: string): string => `kit-${kit}`;

function partNames({ kits, formats, ...wanted }: Needs): Set<string> {
  const names = new Set([
    'core',
    ...Array.from(kits, kitPart),
    ...Array.from(formats, (format) => `format-${format}`),
    ...Object.entries(wanted).flatMap(([name, isWanted]) => (isWanted ? name : [])),
  ]);
  // The loop also meets the names that it adds.
  for (const name of names) for (const other of parts[name]?.needs ?? []) names.add(other);
  return names;
}

/** Declares `need`, which gives the exports of a part by its name. None of this text is the user's. */
export function runtimeText(needs: Needs): string {
  const chosen = [...partNames(needs)].map((name) => {
    const part = parts[name];
    if (!part) throw new TypeError(`The runtime has no part ${name}.`);
    return { name, ...part };
  });
  const licences = new Set([
    ownLicence,
    ...chosen.flatMap((part) => part.licences.split(LICENCE_RULE)).filter(Boolean),
  ]);
  const notice = [...licences].join(LICENCE_RULE).replaceAll('*/', '* /');
  return [
    `/*! The next statement is Typeloom's runtime. It holds code under these licences.\n\n${notice}\n*/`,
    'const need = (() => {',
    'const parts = {',
    ...chosen.map(({ name, body }) => `${JSON.stringify(name)}() {${body}},`),
    '};',
    LOADER,
    '})();',
  ].join('\n');
}
