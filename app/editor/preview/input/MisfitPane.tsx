import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { flowOf, type Offer, parseInputs, stepsInto } from '../../../authoring/trace/index.ts';
import { counted, type RunProblem, stepsOf } from '../../../engine/json/index.ts';
import { inputsOf } from '../../../engine/project/index.ts';
import { currentResult, highlight, type Result, usePreview } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { requestSample } from '../../store/index.ts';
import { Button } from '../../ui/index.ts';
import { Notice, Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { acceptOffer } from './operations.ts';

interface MisfitPaneProps {
  result: Result;
  problems: readonly RunProblem[];
}

/** Takes the output's place where the input keeps the flow from running: why, and what would let it through. */
export function MisfitPane({ result, problems }: MisfitPaneProps): ReactNode {
  const isStale = usePreview((state) => state.status.kind !== 'done');
  const { setup } = result;
  const inputs = inputsOf(flowOf(setup));
  const absent = problems.find(
    ({ variable }) => variable !== undefined && !setup.inputs.has(variable),
  )?.variable;

  if (absent !== undefined) {
    const add = (
      <Button size="sm" onClick={() => requestSample(absent)}>
        Add a sample of {absent}
      </Button>
    );
    return (
      <Pane label="Output" bar={<h3>Output</h3>} isStale={isStale} className={styles.output}>
        <Notice title="Nothing to run on yet" actions={add}>
          The output appears here once {absent} has a sample, or other input to try.
        </Notice>
      </Pane>
    );
  }

  function show({ variable = '', path }: RunProblem): void {
    const json = parseInputs(setup).documents.get(variable);
    if (json !== undefined) highlight([{ variable, steps: stepsInto(json, stepsOf(path ?? '')) }]);
  }

  const isJson = problems.every(({ code }) => code !== 'invalid-json');
  const offers = result.whole.offers.toSorted((left, right) => right.mends.length - left.mends.length);
  const title = (
    <>
      <CircleAlert aria-hidden className={styles.danger} />
      <h3 role="alert">{isJson ? 'The input does not fit its type' : 'The input is not JSON'}</h3>
      <span className={styles.hint}>{counted(problems.length, 'fault')}, so the flow did not run</span>
    </>
  );
  return (
    <>
      <Pane label="Faults of the input" bar={title} isStale={isStale} className={styles.output}>
        <ul className={styles.list}>
          {problems.map((problem, index) => (
            <li key={index}>
              <button type="button" className={styles.fault} onClick={() => show(problem)}>
                {inputs.length > 1 && <strong>{problem.variable}: </strong>}
                {withOptionWords(problem.message)}
              </button>
            </li>
          ))}
        </ul>
      </Pane>
      {isJson && (
        <Pane label="Offers" bar={<h3>To let it through</h3>} isStale={isStale} className={styles.side}>
          {offers.length === 0 ? (
            <Notice title="Correct the input">
              No option or simple change of type would let it through. You can edit the type under Variables.
            </Notice>
          ) : (
            <ul className={styles.details}>
              {offers.map((offer) => (
                <OfferRow
                  key={`${offer.variable} ${offer.title}`}
                  offer={offer}
                  total={problems.length}
                  onAccept={() => currentResult() === result && acceptOffer(offer)}
                />
              ))}
            </ul>
          )}
        </Pane>
      )}
    </>
  );
}

function OfferRow({
  offer,
  total,
  onAccept,
}: {
  offer: Offer;
  total: number;
  onAccept: () => void;
}): ReactNode {
  const mendsAll = offer.mendsAll && offer.mends.length === total;
  return (
    <li className={styles.offer}>
      <div className={styles.line}>
        <Button size="sm" className={styles.shrinks} title={offer.title} onClick={onAccept}>
          <span className="truncate">{offer.title}</span>
        </Button>
        <span className={mendsAll ? styles.success : styles.hint}>
          {mendsAll ? 'Then it fits' : `Fixes ${offer.mends.length} of ${total}`}
        </span>
      </div>
      <p className={styles.muted}>{offer.effect}</p>
    </li>
  );
}
