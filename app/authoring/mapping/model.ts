// Everything that the field mapper shows of one mapping. Lines are worked out from the expressions each time.
import { type Binding, isVariable, type Scope } from '../../engine/expression/index.ts';
import { type Analysis, isAction, isLoop, listIteratedBy, mappedBy } from '../../engine/flow/index.ts';
import {
  getAt,
  isError,
  isWithin,
  type Json,
  parentOf,
  pointerTo,
  type Problem,
} from '../../engine/json/index.ts';
import { samplesOf, type Variable } from '../../engine/project/index.ts';
import { defaultOf, UNKNOWN } from '../../engine/types/index.ts';
import { bindingsToRead } from '../edits/index.ts';
import { BuiltNode } from './built.ts';
import {
  itemOriginOf,
  type NamedProvenances,
  namesBeforeValues,
  type Provenance,
  type Read,
  readsOf,
  withNamedValue,
} from './reads.ts';
import { rootTarget } from './root-target.ts';
import { SourceNode } from './sources.ts';
import { isBlank, loopIn, type TargetNode, type VariantChoices } from './targets.ts';
import { idsAbove } from './tree.ts';

export interface MappingLine {
  id: string;
  /** A value, the list that a loop runs over, or a key that its filter, its sort or a named value reads. */
  kind: 'value' | 'loop' | 'filter' | 'sort' | 'match';
  source: SourceNode;
  target: TargetNode;
  /** The expression that it comes from. */
  at: string;
  reads: Read[];
  isBroken: boolean;
}

export interface MapperModel {
  analysis: Analysis;
  /** The names in scope at the root of the mapping. */
  names: NamedProvenances;
  sources: SourceNode[];
  target: TargetNode;
  /** The target's place among the sources, where it is a variable or a key of one. */
  written: SourceNode | undefined;
  lines: MappingLine[];
  /** By target id. Those of a loop, and of an item without a row, count as its list's. */
  problems: ReadonlyMap<string, Problem[]>;
  /** The targets that have problems, top to bottom. */
  faulty: TargetNode[];
}

function originOf({ project }: Analysis, binding: Binding, names: NamedProvenances): Provenance {
  const { name, type } = binding;
  const owner = getAt(project, parentOf(binding.declaredAt));
  const list =
    binding.kind === 'item' && isAction(owner) && isLoop(owner) ? listIteratedBy(owner) : undefined;
  const twin = list && itemOriginOf(list.text, names).node;
  const given = isVariable(binding) ? samplesOf(owner as Variable) : (twin?.samples ?? []);
  const start = defaultOf(type);
  const samples = given.length === 0 && start !== undefined ? [start] : given;
  return { node: new SourceNode({ name, kind: 'root', type, samples, binding }), twin };
}

/** Fresh nodes each time, since reading a key that is not there leaves a missing row among them. */
export function namesOf(analysis: Analysis, scope: Scope): NamedProvenances {
  const names = new Map<string, Provenance>();
  for (const [name, binding] of scope.bindings) names.set(name, originOf(analysis, binding, names));
  return names;
}

function writtenSource({ project }: Analysis, at: string, names: NamedProvenances): SourceNode | undefined {
  const action = getAt(project, parentOf(at));
  const written = isAction(action) ? mappedBy(action) : undefined;
  if (!written) return undefined;
  return written.part === 'items'
    ? itemOriginOf(written.text, names).node
    : readsOf(written.text, names).at(-1)?.source;
}

/** Leaves out what is only passed through, as `order` and `order.customer` are in `order.customer.name`. */
function endsOf(reads: readonly Read[]): Map<SourceNode, Read[]> {
  const passed = idsAbove(reads.map(({ source }) => source));
  const ends = new Map<SourceNode, Read[]>();
  for (const read of reads) {
    if (!passed.has(read.source.id)) ends.set(read.source, [...(ends.get(read.source) ?? []), read]);
  }
  return ends;
}

class Tracer {
  readonly lines: MappingLine[] = [];
  readonly problems = new Map<string, Problem[]>();
  readonly faulty: TargetNode[] = [];
  readonly missingRoots = new Map<string, SourceNode>();
  readonly #problemsAt = new Map<string, Problem[]>();

  constructor(
    private readonly analysis: Analysis,
    problems: readonly Problem[],
  ) {
    for (const problem of problems) {
      if (problem.code === 'unmapped-key') continue;
      this.#problemsAt.set(problem.at, [...(this.#problemsAt.get(problem.at) ?? []), problem]);
    }
  }

  readonly #missingRoot = (name: string): SourceNode => {
    const node =
      this.missingRoots.get(name) ?? new SourceNode({ name, kind: 'root', type: UNKNOWN, isMissing: true });
    this.missingRoots.set(name, node);
    return node;
  };

  visit(target: TargetNode, names: NamedProvenances): void {
    if (isBlank(target.mapping)) return;
    const loop = loopIn(target.mapping);
    this.#noteProblems(target, target.id);
    if (target.expression !== undefined) {
      for (const [source, reads] of endsOf(readsOf(target.expression, names, this.#missingRoot))) {
        this.#addLine({ kind: 'value', source, target, at: target.id, reads });
      }
      return;
    }
    const inner = this.#visitValues(target, names);
    for (const field of ['as', 'each', 'index', 'in', 'where'])
      this.#noteProblems(target, pointerTo(target.id, field));
    if (loop) {
      this.#addLoopLines(target, readsOf(loop.in, names, this.#missingRoot), inner.get(loop.each) ?? {});
      for (const [source, reads] of endsOf(readsOf(loop.where ?? '', inner, this.#missingRoot))) {
        this.#addLine({ kind: 'filter', source, target, at: pointerTo(target.id, 'where'), reads });
      }
    }
    for (const part of target.parts) this.visit(part, inner);
  }

  /** Gives the names inside a loop or an object. */
  #visitValues(target: TargetNode, around: NamedProvenances): NamedProvenances {
    const { mapping } = target;
    if (typeof mapping !== 'object') return around;
    const built = BuiltNode.of(this.analysis, target);
    let names = namesBeforeValues(mapping, around, { built, unknownName: this.#missingRoot });
    for (const [name, text] of mapping.with ?? []) {
      const at = pointerTo(target.id, 'with', name);
      this.#noteProblems(target, at);
      for (const [source, reads] of endsOf(readsOf(text, names, this.#missingRoot)))
        this.#addLine({ kind: 'match', source, target, at, reads });
      names = withNamedValue(names, name, text);
    }
    return names;
  }

  #addLoopLines(target: TargetNode, all: Read[], { node, keys }: Provenance): void {
    const at = pointerTo(target.id, 'in');
    const item = node ?? [...(keys?.values() ?? [])].at(-1)?.node;
    const list = item?.kind === 'item' ? item.parent : item;
    if (list)
      this.#addLine({
        kind: 'loop',
        source: list,
        target,
        at,
        reads: all.filter(({ source }) => source === list),
      });
    for (const [source, reads] of endsOf(all)) {
      const isList = source === list || source === item;
      if (!isList)
        this.#addLine({
          kind: list && isWithin(source.id, list.id) ? 'sort' : 'loop',
          source,
          target,
          at,
          reads,
        });
    }
  }

  #addLine(line: Omit<MappingLine, 'id' | 'isBroken'>): void {
    const touches = ({ range }: Problem): boolean =>
      !range || line.reads.some((read) => read.range[0] < range[1] && range[0] < read.range[1]);
    const errors = (this.#problemsAt.get(line.at) ?? []).filter(isError);
    const isBroken = line.source.isMissing || line.target.isMissing || errors.some(touches);
    this.lines.push({ ...line, id: JSON.stringify([line.at, line.source.id]), isBroken });
  }

  #noteProblems(node: TargetNode, at: string): void {
    const found = this.#problemsAt.get(at);
    if (!found) return;
    const row = node.parent?.children.includes(node) === false ? node.parent : node;
    if (!this.problems.has(row.id)) this.faulty.push(row);
    this.problems.set(row.id, [...(this.problems.get(row.id) ?? []), ...found]);
  }
}

/** `at` is the pointer of a whole mapping in an action. */
export function mapperModel(
  analysis: Analysis,
  at: string,
  choices: VariantChoices = new Map(),
): MapperModel {
  const scope = analysis.scopeAt(at);
  const names = namesOf(analysis, scope);
  const target = rootTarget(analysis, at, choices);
  const tracer = new Tracer(analysis, analysis.problemsWithin(at));
  tracer.visit(target, names);
  const roots = bindingsToRead(scope).flatMap(({ name }) => names.get(name)?.node ?? []);
  const { lines, problems, faulty, missingRoots } = tracer;
  const written = writtenSource(analysis, at, namesOf(analysis, scope));
  return {
    analysis,
    names,
    written,
    sources: [...missingRoots.values(), ...roots],
    target,
    lines,
    problems,
    faulty,
  };
}

/** What the samples of the variable being written hold at a target. */
export function targetSamples(model: MapperModel, target: TargetNode): readonly Json[] {
  const twinOf = ({ kind, name, parent }: TargetNode): SourceNode | undefined => {
    if (!parent) return model.written;
    return kind === 'item' ? twinOf(parent)?.item : twinOf(parent)?.keys.get(name);
  };
  return twinOf(target)?.samples ?? [];
}
