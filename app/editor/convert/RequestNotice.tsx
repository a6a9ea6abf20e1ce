import type { ReactNode } from 'react';
import { Alert } from '../ui/index.ts';

/** Says that a run reaches outside. The children say where it may not get through. */
export function RequestNotice({
  hosts,
  children,
}: {
  hosts: readonly string[];
  children?: ReactNode;
}): ReactNode {
  const destination = hosts.length > 0 ? ` to ${new Intl.ListFormat('en').format(hosts)}` : '';
  return (
    <Alert tone={children ? 'warning' : 'neutral'}>
      Each run sends real requests{destination}, and converting again sends them again. {children}
    </Alert>
  );
}
