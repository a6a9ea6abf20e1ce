// One expression, from its text to its code and problems.
import { Unit } from '../code/index.ts';
import type { Fix, Problem } from '../json/problems.ts';
import { Checker } from './checker.ts';
import type { Destination } from './destination.ts';
import { type Finding, isFault, type Remedy } from './finding.ts';
import { parseExpression } from './parse.ts';
import type { Scope } from './scope.ts';
import type { Site } from './site.ts';
import { type Environment, FAULTY, type Typed } from './typed.ts';

export interface Request {
  at: string;
  text: string;
  scope: Scope;
  destination?: Destination;
  /** Checks the parsed text in another way than as a value for `destination`. */
  check?: (checker: Checker) => Typed;
}

export interface Checked<Result = Typed> {
  site: Site;
  checker: Checker;
  result: Result;
  hasFault: boolean;
  /** Makes the problems with their fixes, which takes more checking. */
  problems(): Problem[];
}

/** How many further fixes may be made to leave an expression that checks. */
const LONGEST_CHAIN = 8;
const MENDABLE_CODES = ['type-mismatch', 'maybe-null'];

type Walk<Result> = (checker: Checker) => Result;

function walk<Result>(
  environment: Environment,
  at: string,
  text: string,
  check: Walk<Result>,
): [Checker, Result] {
  const { node, fault } = parseExpression(text);
  const checker = new Checker(environment, at, text, node);
  const result = check(checker);
  // What else is found in text that does not parse is mostly the echo of that.
  if (fault) checker.findings = [{ code: 'syntax', ...fault }];
  return [checker, result];
}

const combined = (first: Remedy, next: Remedy): Remedy => ({
  title: first.title.includes(next.title.slice(1))
    ? first.title
    : `${first.title}, and ${next.title.charAt(0).toLowerCase()}${next.title.slice(1)}`,
  caution: [...new Set([first.caution, next.caution])].filter(Boolean).join(' ') || undefined,
  text: next.text,
  edits: [...(first.edits ?? []), ...(next.edits ?? [])],
  $defs: next.$defs ?? first.$defs,
});

class Repair {
  constructor(
    private readonly environment: Environment,
    private readonly original: Checker,
    private readonly check: Walk<unknown>,
  ) {}

  /** A misspelt name is mended alone, since nothing converts until the user says so. A conversion is completed. */
  fixesFor(finding: Finding): Fix[] {
    const remedies = finding.remedies?.() ?? [];
    const offered =
      MENDABLE_CODES.includes(finding.code) || finding.code === 'unknown-function'
        ? remedies.flatMap((remedy) => this.#completed(remedy, finding))
        : remedies.toSorted(
            (left, right) => this.#faultsAfter(left).length - this.#faultsAfter(right).length,
          );
    return offered.map(({ title, caution, text, edits = [] }) => ({
      title,
      ...(caution !== undefined && { caution }),
      edits: text === undefined ? edits : [...edits, { at: this.original.at, value: text }],
    }));
  }

  #faultsAfter({ text, $defs }: Remedy): Finding[] {
    if (text === undefined) return [];
    const { project, options } = this.environment;
    const environment = { project: $defs ? { ...project, $defs } : project, options, unit: new Unit() };
    return walk(environment, this.original.at, text, this.check)[0].findings.filter(isFault);
  }

  #followUps(remedy: Remedy, fault: Finding | undefined): Remedy[] {
    const next = fault && MENDABLE_CODES.includes(fault.code) ? (fault.remedies?.() ?? []) : [];
    return next.filter(({ text }) => text !== undefined).map((followUp) => combined(remedy, followUp));
  }

  #finished(remedy: Remedy | undefined, stepsLeft: number): Remedy[] {
    if (!remedy || stepsLeft === 0) return [];
    const [fault] = this.#faultsAfter(remedy);
    return fault ? this.#finished(this.#followUps(remedy, fault)[0], stepsLeft - 1) : [remedy];
  }

  /** The remedy with whatever else it takes to check. How a null is then dealt with is left as a choice. */
  #completed(remedy: Remedy, finding: Finding): Remedy[] {
    const faults = this.#faultsAfter(remedy);
    const [fault] = faults;
    if (!fault) return [remedy];
    const isChoice = fault.code === 'maybe-null' && finding.code !== 'maybe-null';
    const ways = this.#followUps(remedy, fault).slice(0, isChoice ? 2 : 1);
    const finished = ways.flatMap((way) => this.#finished(way, LONGEST_CHAIN));
    if (finished.length > 0) return finished;
    const helps = faults.length < this.original.findings.filter(isFault).length || remedy.isRespelling;
    return helps ? [remedy] : [];
  }
}

export function checkWith<Result>(
  environment: Environment,
  { at, text, scope, destination }: Omit<Request, 'check'>,
  check: Walk<Result>,
): Checked<Result> {
  const [checker, result] = walk(environment, at, text, check);
  const { root: node, facts, findings } = checker;
  const type = facts.get(node)?.type ?? FAULTY.type;
  const repair = new Repair(environment, checker, check);
  const problems = (): Problem[] =>
    findings.map((finding) => {
      const { code, severity = 'error', remedies, ...details } = finding;
      return { code, severity, at, ...details, fixes: repair.fixesFor(finding) };
    });
  const site = { at, text, node, scope, destination, isTarget: false, type, facts };
  return { site, checker, result, hasFault: findings.some(isFault), problems };
}

/** An expression with an error gives null, so that a preview can still run the rest. */
export function checkExpression(environment: Environment, request: Request): Checked {
  const { scope, destination } = request;
  const asValue = (checker: Checker): Typed =>
    destination ? checker.expect(checker.root, scope, destination) : checker.infer(checker.root, scope);
  const checked = checkWith(environment, request, request.check ?? asValue);
  return checked.hasFault ? { ...checked, result: { ...FAULTY, type: checked.result.type } } : checked;
}
