import type { ReactNode } from 'react';
import { Alert, Button, Dialog } from '../ui/index.ts';
import { dismissRefusal, type Refusal } from './refusal.ts';

const CAUSES_SHOWN = 5;

export function RefusalDialog({
  refusal: { name, causes, isNewer, offer },
}: {
  refusal: Refusal;
}): ReactNode {
  function accept(): void {
    dismissRefusal();
    offer?.run();
  }

  const footer = (
    <>
      {offer && <Button onClick={accept}>{offer.label}</Button>}
      <Button variant="primary" onClick={dismissRefusal}>
        OK
      </Button>
    </>
  );
  return (
    <Dialog
      title={`“${name}” could not be opened`}
      description={`${isNewer ? 'It needs a newer Typeloom.' : 'It could not be read as a project.'} None of your projects was changed.`}
      footer={footer}
      onClose={dismissRefusal}
    >
      {causes.slice(0, CAUSES_SHOWN).map(({ message, at }, index) => (
        <Alert key={index} tone="danger">
          {message}
          {at && !message.includes(at) && (
            <p>
              Place in the file: <code>{at}</code>
            </p>
          )}
        </Alert>
      ))}
      {causes.length > CAUSES_SHOWN && <p>And {causes.length - CAUSES_SHOWN} more.</p>}
    </Dialog>
  );
}
