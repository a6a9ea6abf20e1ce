import type { ReactNode } from 'react';
import type { Project } from '../../engine/project/index.ts';
import { Select } from '../ui/index.ts';

/** The version that was asked for, while it is on offer; else the default one, else the last. */
export function shownVersion(
  project: Project,
  versions: readonly string[],
  asked: string | undefined,
): string | undefined {
  const wishes = [asked, project.service?.defaultVersion];
  return wishes.find((wish) => wish !== undefined && versions.includes(wish)) ?? versions.at(-1);
}

interface VersionSelectProps {
  versions: readonly string[];
  value: string | undefined;
  onChange: (version: string) => void;
}

export function VersionSelect({ versions, ...rest }: VersionSelectProps): ReactNode {
  const options = versions.map((value) => ({ value, label: value }));
  return versions.length > 1 && <Select size="sm" aria-label="Version" options={options} {...rest} />;
}
