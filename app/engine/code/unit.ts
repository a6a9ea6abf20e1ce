import { type Code, gap, identifier, js, NO_CODE, statements, withGapsFilled } from './code.ts';

/**
 * Collects what the flows of one project need besides their own code. The finished source is the body of a
 * function of `rt` (the runtime) and `constants`.
 */
export class Unit {
  /** Types, options and Json values that the code refers to. */
  readonly constants: unknown[] = [];
  /** The names of the kits that the code's function calls need from `rt`. */
  readonly kits = new Set<string>();
  readonly #constantNames = new Map<unknown, Code>();
  readonly #sharedNames = new Map<string, Code>();
  readonly #declarations: Code[] = [];
  readonly #postponed: (() => Code)[] = [];
  #count = 0;

  local(): Code {
    return identifier('local', this.#count++);
  }

  constant(value: unknown): Code {
    const known = this.#constantNames.get(value);
    if (known) return known;
    const index = this.constants.push(value) - 1;
    const name = identifier('constant', index);
    this.#constantNames.set(value, name);
    this.#declarations.push(js`const ${name} = constants[${index}];`);
    return name;
  }

  /** Evaluates the code once, when the unit is loaded. */
  hoist(code: Code): Code {
    const name = identifier('shared', this.#count++);
    this.#declarations.push(js`const ${name} = ${code};`);
    return name;
  }

  /** As `hoist`, for code without state of its own, which may serve every place that asks for it. */
  share(code: Code): Code {
    const name = this.#sharedNames.get(code.source) ?? this.hoist(code);
    this.#sharedNames.set(code.source, name);
    return name;
  }

  /** Stands for code in the body that is made when the unit is finished. Making it may add constants. */
  later(make: () => Code): Code {
    return gap(this.#postponed.push(make) - 1);
  }

  finish(body: Code): Code {
    const whole = withGapsFilled(body, (number) => this.#postponed[number]?.() ?? NO_CODE);
    return statements([js`"use strict";`, ...this.#declarations, whole]);
  }
}
