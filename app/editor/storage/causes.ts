import { messageOf } from '../../engine/json/index.ts';

/** Why the browser's storage failed, as a sentence. */
export function storageCause(error: unknown): string {
  switch (error instanceof Error ? error.name : undefined) {
    case 'QuotaExceededError':
      return 'The browser’s storage is full.';
    case 'SecurityError':
    case 'NotAllowedError':
      return 'The browser does not let this page store anything.';
    case 'VersionError':
      return 'A newer version of Typeloom has taken over this browser’s projects.';
    default:
      return `The browser’s storage failed (${messageOf(error)}).`;
  }
}
