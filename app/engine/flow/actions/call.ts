import * as z from 'zod/mini';
import { commaList, js, NO_CODE } from '../../code/index.ts';
import { listInWords } from '../../expression/finding.ts';
import { FAULTY, fresh, madeFrom, type Typed } from '../../expression/typed.ts';
import { didYouMean, nearest } from '../../expression/unknown.ts';
import { type CallAction, type Flow, inputsOf, type Mapping, outputOf } from '../../project/model.ts';
import { typeOfVariable } from '../../project/variable-types.ts';
import { admitsNull, defaultOf, UNKNOWN } from '../../types/model.ts';
import { rekeyFixes, translateMapping } from '../mapping.ts';
import type { ActionDefinition, ActionSite } from './definition.ts';
import { store, storeResult } from './store.ts';

function reportUnknownFlow(name: string, site: ActionSite): void {
  const at = site.pointer('flow');
  const meant = name === '' ? [] : nearest(name, site.callees.keys());
  site.translator.report({
    code: 'unknown-name',
    at,
    message: name === '' ? 'Choose the flow to call.' : `There is no flow named ${name}.${didYouMean(meant)}`,
    fixes: meant.map((value) => ({ title: `Call ${value}`, edits: [{ at, value }] })),
  });
}

/** The values for the callee's inputs, in its order. */
function translateInputs(action: CallAction, site: ActionSite, callee: Flow | undefined): Typed[] {
  const { translator, scope } = site;
  const { project, unit, options } = translator.environment;
  const given = action.inputs ?? new Map<string, Mapping>();
  const inputs = callee ? inputsOf(callee) : [];
  const vacant = inputs.map(({ name }) => name).filter((name) => !given.has(name));

  for (const [name, mapping] of given) {
    if (inputs.some((input) => input.name === name)) continue;
    const at = site.pointer('inputs', name);
    translateMapping(translator, { at, mapping, scope });
    const meant = nearest(name, vacant);
    const message = `${action.flow} has no input named ${name}.${didYouMean(meant)}`;
    const fixes = rekeyFixes(site.pointer('inputs'), given, name, meant);
    if (callee) translator.report({ code: 'unknown-key', at, message, fixes });
  }

  const missing: string[] = [];
  const values = inputs.map((input) => {
    const type = typeOfVariable(project, input);
    const mapping = given.get(input.name);
    const destination = { type, label: input.name };
    if (mapping !== undefined)
      return translateMapping(translator, {
        at: site.pointer('inputs', input.name),
        mapping,
        scope,
        destination,
      });
    if (!admitsNull(type) && defaultOf(type) === undefined) missing.push(input.name);
    return fresh(type, unit.share(js`rt.startingValue(${unit.constant(type)}, ${unit.constant(options)})`));
  });
  if (missing.length > 0) {
    translator.report({
      code: 'unmapped-key',
      at: site.at,
      message: `${action.flow} needs a value for ${listInWords(missing)}.`,
    });
  }
  return values;
}

export const call: ActionDefinition<CallAction> = {
  title: 'Call flow',
  help: 'Runs another flow of this project and takes its output.',
  shape: ({ text, mapping, table }) => ({
    flow: text,
    inputs: z.optional(table(mapping)),
    target: z.optional(text),
  }),
  create: () => ({ kind: 'call', flow: '' }),
  blocks: undefined,
  writes: ({ target, inputs = new Map<string, Mapping>() }) =>
    target === undefined
      ? undefined
      : { text: target, part: 'value', by: 'result', reads: { fields: inputs } },
  iterates: undefined,
  calls: ({ flow }) => flow,
  fails: undefined,
  declares: [],
  waits: false,
  translate(action, site) {
    const { translator } = site;
    const callee = site.callees.get(action.flow);
    if (!callee) reportUnknownFlow(action.flow, site);
    const values = translateInputs(action, site, callee?.flow);
    const output = callee && outputOf(callee.flow);
    if (callee && !output && action.target !== undefined) {
      const message = `${action.flow} has no output to put in ${action.target}. Give it one, or clear this.`;
      translator.report({ code: 'type-mismatch', at: site.pointer('target'), message });
    }

    const type = output ? typeOfVariable(translator.environment.project, output) : UNKNOWN;
    const announce = values.some(({ changing }) => changing > 0) ? js`run.epoch++, ` : NO_CODE;
    const operands = commaList([js`run`, ...values.map(({ code }) => code)]);
    const waiting = callee?.isAsync ? js`await ` : NO_CODE;
    const result = callee
      ? madeFrom(values, type, js`(${announce}${waiting}${callee.code}(${operands}))`)
      : FAULTY;
    return action.target === undefined
      ? store(site, undefined, result)
      : storeResult(site, action.target, result);
  },
};
