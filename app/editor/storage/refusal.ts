import { create } from 'zustand';
import { messageOf, ProjectError } from '../../engine/json/index.ts';

/** A file or a stored project that could not be opened. */
export interface Refusal {
  name: string;
  causes: { message: string; at?: string }[];
  isNewer: boolean;
  /** The one thing that can still be done with it. */
  offer?: { label: string; run: () => void };
}

export const useRefusal = create<{ refusal?: Refusal }>(() => ({}));

export function refuse(name: string, error: unknown, offer?: Refusal['offer']): void {
  const problems = error instanceof ProjectError ? error.problems : undefined;
  const isNewer = problems?.some(({ code }) => code === 'newer-format') ?? false;
  useRefusal.setState({
    refusal: { name, causes: problems ?? [{ message: messageOf(error) }], isNewer, offer },
  });
}

export const dismissRefusal = (): void => useRefusal.setState({ refusal: undefined });
