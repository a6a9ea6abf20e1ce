// The calls that tracing adds to a flow's code. Without tracing each of them is nothing.
import { type Code, commaList, js, NO_CODE, statements } from '../code/index.ts';
import { checkExpression } from '../expression/check-expression.ts';
import type { Scope } from '../expression/scope.ts';
import type { Environment, Typed } from '../expression/typed.ts';
import { isWithin } from '../json/pointer.ts';
import type { Type } from '../types/model.ts';

/** An expression to try out in the scope of a place in the project. */
export interface Probe {
  at: string;
  text: string;
}

export class Tracing {
  readonly #frameNames = new Map<Scope['bindings'], Code>();

  constructor(
    private readonly environment: Environment,
    private readonly isOn: boolean,
    private readonly waiting: readonly Probe[],
    /** Where a probe runs. It is asked only once the whole project is translated. */
    private readonly anchorOf: (at: string) => string,
  ) {}

  startFlow(at: string, scope: Scope): Code {
    return this.isOn ? js`run.tracer?.startFlow(${at}, ${this.#frame(scope)});` : NO_CODE;
  }

  enter(at: string): Code {
    return this.isOn ? js`run.tracer?.enter(${at});` : NO_CODE;
  }

  step(at: string, scope: Scope): Code {
    return this.isOn ? js`run.tracer?.step(${at}, ${this.#frame(scope)});` : NO_CODE;
  }

  write(at: string, variable: string, steps: Code[], type: Type, value: Code): Code {
    if (!this.isOn) return NO_CODE;
    const typeCode = this.environment.unit.constant(type);
    return js`run.tracer?.write(${at}, { variable: ${variable}, path: [${commaList(steps)}], type: ${typeCode}, value: ${value} });`;
  }

  /** The value's code, reporting its result after running the probes. A faulty value has no result to report. */
  value(at: string, { type, code }: Typed, probes: Code, isFaulty = false): Code {
    if (!this.isOn) return code;
    const reported = isFaulty
      ? code
      : js`rt.traced(run, ${at}, ${this.environment.unit.constant(type)}, ${code})`;
    return probes.source === '' ? reported : js`((() => { ${probes} })(), ${reported})`;
  }

  /**
   * Statements. A probe runs at the innermost place around it that has a scope. Whether one lies further in than
   * this is not known yet, so the code is made later.
   */
  probes(at: string, scope: Scope): Code {
    if (this.probesWithin(at).length === 0) return NO_CODE;
    return this.environment.unit.later(() => this.#probesAnchoredAt(at, scope));
  }

  probesWithin(at: string): Probe[] {
    return this.waiting.filter((probe) => isWithin(probe.at, at));
  }

  /** A probe that does not check is never reported. */
  #probesAnchoredAt(at: string, scope: Scope): Code {
    return statements(
      this.waiting.map(({ at: place, text }, index) => {
        if (this.anchorOf(place) !== at) return NO_CODE;
        const checked = checkExpression(this.environment, { at, text, scope });
        if (checked.hasFault) return NO_CODE;
        const { type, code } = checked.result;
        return js`run.tracer?.probe(${index}, ${this.environment.unit.constant(type)}, () => ${code});`;
      }),
    );
  }

  #frame({ bindings }: Scope): Code {
    const listed = [...bindings.values()];
    const names =
      this.#frameNames.get(bindings) ??
      this.environment.unit.constant(listed.map(({ name, type }) => ({ name, type })));
    this.#frameNames.set(bindings, names);
    return js`{ names: ${names}, read: () => [${commaList(listed.map(({ code }) => code))}] }`;
  }
}
