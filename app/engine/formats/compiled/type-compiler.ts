// What the compilers of readers and of writers share.
import { type Code, evaluate, js, type Linker, statements, Unit } from '../../code/index.ts';
import type { Json } from '../../json/values.ts';
import { meetsConstraints } from '../../runtime/constraints.ts';
import { type DictionaryType, type ListType, type ObjectType, type Type } from '../../types/model.ts';
import { constraintsOf } from '../../types/rules.ts';
import { giveUp } from './give-up.ts';

export type Container = ListType | DictionaryType | ObjectType;

export abstract class CodeMaker {
  protected readonly unit = new Unit();
  protected readonly giveUp = js`${this.unit.constant(giveUp)}()`;

  constructor(private readonly link: Linker = evaluate) {}

  /** Gives a simple value's JSON form back, once it has met the type's constraints. Undefined passes through. */
  protected constrained(type: Type, json: Code): Code {
    return constraintsOf(type).reduce((checked, constraints) => {
      const check = this.unit.constant((form: Json | undefined) =>
        form === undefined || meetsConstraints(constraints, form) ? form : giveUp(),
      );
      return js`${check}(${checked})`;
    }, json);
  }

  /** Runs the code as the body of a function, with the unit's constants. */
  protected evaluate<Entry>(body: Code): Entry {
    return this.link(this.unit.finish(body))(this.unit.constants) as Entry;
  }
}

/** Makes one function for each list, Dictionary and object type, so a recursive type gives recursive functions. */
export abstract class TypeCompiler extends CodeMaker {
  private readonly functions = new Map<Container, Code>();

  /** The function's parameters and body. */
  protected abstract functionCode(type: Container): Code;

  protected functionFor(type: Container): Code {
    const name = this.functions.get(type) ?? this.unit.local();
    this.functions.set(type, name);
    return name;
  }

  /** Gives a list back, once its length has met the type's constraints. */
  protected sized(type: Type, list: Code): Code {
    return constraintsOf(type).reduce((checked, { minItems = 0, maxItems = Infinity }) => {
      const check = this.unit.constant((items: unknown[]) =>
        items.length >= minItems && items.length <= maxItems ? items : giveUp(),
      );
      return js`${check}(${checked})`;
    }, list);
  }

  protected load<Entry>(entry: Code): Entry {
    const declarations: Code[] = [];
    // The Map grows during the loop, as each function asks for those of its members.
    for (const [type, name] of this.functions)
      declarations.push(js`function ${name}${this.functionCode(type)}`);
    return this.evaluate(statements([...declarations, js`return ${entry};`]));
  }
}
