// Which parts of the runtime an exported flow needs.
import type { Analysis } from '../flow/analysis.ts';
import { type Format, formatDefinition, FORMATS } from '../formats/catalog.ts';
import { isWithin, pointerTo } from '../json/pointer.ts';
import type { Flow } from '../project/model.ts';
import type { FlowOutline } from '../run/outline.ts';
import { canonicalEncoding } from '../runtime/encodings.ts';
import { patternFault } from '../runtime/patterns.ts';
import type { Needs } from './runtime-text.ts';

interface Contents {
  outline: FlowOutline;
  /** The flow and those that it calls. */
  flows: Iterable<Flow>;
  kits: ReadonlySet<string>;
  hasTypeWithPattern: boolean;
  /** Asked for beyond those that the flow's variables name. */
  formats: readonly Format[];
}

function callsPatterns({ project, sites }: Analysis, flows: Iterable<Flow>): boolean {
  const pointers = Array.from(flows, (flow) => pointerTo('/flows', project.flows.indexOf(flow)));
  return [...sites.values()]
    .filter(({ at }) => pointers.some((pointer) => isWithin(at, pointer)))
    .flatMap(({ facts }) => [...facts.values()])
    .some(({ definition }) => definition?.parameters.some(({ faultOf }) => faultOf === patternFault));
}

export function needsOf(
  analysis: Analysis,
  { outline, flows, kits, hasTypeWithPattern, formats }: Contents,
): Needs {
  const { flow, options, isAsync } = outline;
  const isNeeded = (format: Format): boolean => {
    const { structure, bodyMedia } = formatDefinition(format);
    const isOfVariable = flow.variables.some(({ role, file }) => role && file?.format === format);
    return (
      structure === 'json' || isOfVariable || formats.includes(format) || (isAsync && bodyMedia !== undefined)
    );
  };
  return {
    kits,
    formats: FORMATS.filter(isNeeded),
    requests: isAsync,
    patterns: hasTypeWithPattern || callsPatterns(analysis, flows),
    // A request's header, or a reply's, may name any encoding.
    encodings: isAsync || kits.has('charsets') || canonicalEncoding(options.encoding) !== 'utf-8',
  };
}
