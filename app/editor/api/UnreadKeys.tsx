import { Scissors } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { isError, parentOf } from '../../engine/json/index.ts';
import { trimToUsedKeys } from '../../engine/run/index.ts';
import { edit, useAnalysis } from '../store/index.ts';
import { Alert, Button } from '../ui/index.ts';

/** Offers to trim the input at a pointer, since a type from a sample refuses calls over keys that do not matter. */
export function UnreadKeys({ at, name }: { at: string; name: string }): ReactNode {
  const analysis = useAnalysis();
  const trimmed = useMemo(() => trimToUsedKeys(analysis, at), [analysis, at]);
  const actionsAt = `${parentOf(parentOf(at))}/actions`;
  const isFinished =
    [...analysis.sites.keys()].some((site) => site.startsWith(actionsAt)) &&
    !analysis.problemsWithin(actionsAt).some(isError);
  if (trimmed.dropped === 0 || !isFinished) return null;

  const trim = (): void =>
    edit('Trim to used keys', () => trimmed.project, {
      announce: `Calls are now checked only for the keys of ${name} that the flow reads`,
    });
  const trimButton = (
    <Button size="sm" icon={Scissors} onClick={trim}>
      Trim to used keys
    </Button>
  );
  return (
    <Alert actions={trimButton}>
      {name} has keys that this flow never reads. A call can still be refused because one of them is missing,
      null or of another type.
    </Alert>
  );
}
