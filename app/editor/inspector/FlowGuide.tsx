import { Check } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { walkActions } from '../../engine/flow/index.ts';
import { counted, isError, pointerTo } from '../../engine/json/index.ts';
import { type Flow, inputsOf, outputOf, type Variable } from '../../engine/project/index.ts';
import { revealProblem } from '../problems/index.ts';
import { editAt, useAnalysis, useFlow, useFlowPointer, useReveal } from '../store/index.ts';
import { Button, Field, Kbd, PanelHeader, TextArea } from '../ui/index.ts';
import styles from './FlowGuide.module.css';
import inspector from './Inspector.module.css';

interface GuideHint {
  title: string;
  isDone: boolean;
  /** What there is once the step is done, and until then what to do. */
  text: string;
}

const step = (title: string, done: string | undefined, advice: string): GuideHint => ({
  title,
  isDone: Boolean(done),
  text: done || advice,
});

const hasShape = ({ type, samples = [] }: Variable): boolean => type !== undefined || samples.length > 0;

function stepsFor(flow: Flow, errors: number): GuideHint[] {
  const inputs = inputsOf(flow)
    .filter(hasShape)
    .map(({ name }) => name);
  const output = outputOf(flow);
  const actions = [...walkActions(flow.actions, '')].length;
  const tests = flow.tests?.length ?? 0;
  const checking =
    errors > 0
      ? `${counted(errors, 'problem')} to mend before this flow can run.`
      : 'Look at the result in Preview, and keep it with Save as test.';
  return [
    step(
      'What comes in',
      inputs.join(', '),
      inputsOf(flow).length > 0
        ? 'Click Sample beside the input, and paste some of your data.'
        : 'Add an input under Variables, and paste a sample of your data.',
    ),
    step(
      'What goes out',
      output && hasShape(output) ? output.name : undefined,
      output
        ? `Click Sample beside ${output.name}, and paste an example of what you want.`
        : 'Add an output under Variables, with a sample of what you want.',
    ),
    step(
      'What happens',
      actions > 0 ? `${counted(actions, 'action')}. Click one to change it.` : undefined,
      'Drag an action or a key onto a + in the graph.',
    ),
    step('Check it', tests > 0 && errors === 0 ? counted(tests, 'saved test') : undefined, checking),
  ];
}

const KEYS = [
  ['Add an action', 'A'],
  ['Select the next action', 'ArrowDown'],
  ['Edit the selected action', 'Enter'],
] as const;

export function FlowGuide(): ReactNode {
  const flow = useFlow();
  const at = useFlowPointer();
  const errors = useAnalysis().problemsWithin(at).filter(isError);
  const [firstError] = errors;
  const descriptionAt = pointerTo(at, 'description');
  const description = useRef<HTMLTextAreaElement>(null);
  useReveal((pointer) => pointer === descriptionAt && description.current?.focus());
  const describe = (text: string): void =>
    editAt('Describe flow', descriptionAt, text || undefined, { mergeKey: descriptionAt });
  return (
    <>
      <PanelHeader title="This flow" />
      <div className={inspector.form}>
        <ol>
          {stepsFor(flow, errors.length).map(({ title, isDone, text }, index) => (
            <li key={title} className={styles.step} data-done={isDone || undefined}>
              <span className={styles.mark}>
                {isDone ? <Check role="img" aria-label="Done" /> : index + 1}
              </span>
              <strong>{title}</strong>
              <p className={inspector.help}>{text}</p>
            </li>
          ))}
        </ol>
        {firstError && <Button onClick={() => revealProblem(firstError.at)}>Go to the first problem</Button>}
        <Field label="Description">
          <TextArea
            ref={description}
            rows={2}
            placeholder="What this flow is for"
            value={flow.description ?? ''}
            onChange={describe}
          />
        </Field>
        <dl className={styles.keys}>
          {KEYS.map(([title, shortcut]) => (
            <div key={title}>
              <dt>{title}</dt>
              <dd>
                <Kbd shortcut={shortcut} />
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}
