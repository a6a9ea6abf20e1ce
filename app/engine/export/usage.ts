import { type Flow, inputsOf } from '../project/model.ts';

/** A few lines for people to read, which show how a flow's module is called. `…` stands for their data. */
export function usageExample(flow: Flow, fileName: string): string {
  const names = inputsOf(flow)
    .filter((input) => input.in !== 'env')
    .map(({ name }) => name);
  const [first, ...others] = names;
  const objectOf = (keys: string[]): string => `{ ${keys.map((key) => `${key}: …`).join(', ')} }`;
  const more = others.length > 0 ? `, { inputs: ${objectOf(others)} }` : '';
  return [
    `import { run, runJson } from ${JSON.stringify(`./${fileName}`)};`,
    '',
    '// From values to values',
    `const output = await run(${first ? objectOf(names) : ''});`,
    '',
    '// From JSON text to JSON text, with every digit kept',
    `const text = await runJson(${first ? `'…'${more}` : ''});`,
  ].join('\n');
}
