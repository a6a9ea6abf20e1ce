import type { ReactNode } from 'react';

/** Shown after the name of the Console tab. */
export const ConsoleBadge = (): ReactNode => null;

/** Shown after the name of the Tests tab. */
export const TestsBadge = (): ReactNode => null;
