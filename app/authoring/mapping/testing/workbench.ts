import { parseProject, projectText } from '../../../engine/file/file.ts';
import { analyse } from '../../../engine/flow/analysis.ts';
import type { Project } from '../../../engine/project/model.ts';
import { compileProject } from '../../../engine/run/program.ts';
import { readInputs, runFlow } from '../../../engine/run/run-flow.ts';
import { exact, loose } from '../../../engine/types/testing/schemas.ts';
import { BuiltNode } from '../built.ts';
import { withMatch } from '../matches.ts';
import { connect } from '../connect.ts';
import { mapperModel } from '../model.ts';
import { pathLabel, walkTree, type KeyNode } from '../tree.ts';

interface Setup {
  /** A sample of the input `src`. */
  source: unknown;
  sourceType?: object;
  /** A sample of the output `out`. */
  target?: unknown;
  targetType?: object;
  $defs?: object;
  mapping?: unknown;
}

function labelled<Node extends KeyNode<Node>>(roots: Node[], label: string): Node {
  const node = walkTree(roots).find((candidate) => pathLabel(candidate) === label);
  if (!node) throw new Error(`There is no row ${label}.`);
  return node;
}

/** A project of one Assign from `src` to `out`, worked on as the field mapper does. */
export class Workbench {
  project: Project;

  constructor(readonly setup: Setup) {
    const { source, sourceType, target, targetType, $defs, mapping = '' } = setup;
    const variables = [
      { name: 'src', role: 'input', type: sourceType, samples: [JSON.stringify(source)] },
      { name: 'out', role: 'output', type: targetType, samples: targetType ? [] : [JSON.stringify(target)] },
    ];
    const flows = [{ name: 'main', variables, actions: [{ kind: 'assign', target: 'out', value: mapping }] }];
    this.project = parseProject(JSON.stringify({ format: 1, name: 'Test', $defs, flows }));
  }

  get model() {
    return mapperModel(analyse(this.project), '/flows/0/actions/0/value');
  }

  get mapping(): unknown {
    return JSON.parse(projectText(this.project)).flows[0].actions[0].value;
  }

  get lines(): string[] {
    return this.model.lines.map(({ kind, source, target, isBroken }) =>
      [kind, pathLabel(source), pathLabel(target), ...(isBroken ? ['broken'] : [])].join(' '),
    );
  }

  /** The model, with two of its rows found by their paths. A source in `out` is a key of the target. */
  ends(from: string, to = 'out') {
    const { model } = this;
    const sources = [BuiltNode.of(model.analysis, model.target), ...model.sources];
    return { model, source: labelled(sources, from), target: labelled([model.target], to) };
  }

  drop(from: string, to: string) {
    const { model, source, target } = this.ends(from, to);
    return connect(model, source, target);
  }

  /** Takes the match that a drop offers, with some of its setting changed. */
  match(from: string, to: string, changes = {}): this {
    const { model, source, target } = this.ends(from, to);
    const match = connect(model, source, target).match!;
    this.project = withMatch(model, match, { ...match.setting, ...changes });
    return this;
  }

  /** `answer` starts the title of the choice to take, and is needed exactly where the drop asks a question. */
  connect(from: string, to: string, answer?: string): this {
    const { question, choices } = this.drop(from, to);
    const choice = choices.find(({ title }) => title.startsWith(answer ?? ''));
    if (!choice || (question === undefined) !== (answer === undefined))
      throw new Error(`${from} to ${to}: ${question} ${choices.map(({ title }) => title).join(', ')}`);
    this.project = choice.project;
    return this;
  }

  async run(): Promise<unknown> {
    const flow = compileProject(this.project).flows[0]!;
    return loose((await runFlow(flow, readInputs(flow, new Map([['src', exact(this.setup.source)]]))))!);
  }
}
