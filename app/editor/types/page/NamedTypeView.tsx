import { useMemo, useState, type ReactNode } from 'react';
import { usesOfType } from '../../../authoring/edits/index.ts';
import { definitionsOf } from '../../../engine/project/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { pathText, type Type, typeAt, type TypePath } from '../../../engine/types/index.ts';
import { ProblemAlert } from '../../problems/index.ts';
import { useAnalysis } from '../../store/index.ts';
import { PanelHeader, Tabs } from '../../ui/index.ts';
import { KeyEditor } from '../KeyEditor.tsx';
import styles from './page.module.css';
import { SchemaText } from './SchemaText.tsx';
import { TypeHeader } from './TypeHeader.tsx';
import { TypeTree } from './TypeTree.tsx';
import { TypeUses } from './TypeUses.tsx';

const VIEWS = [
  { value: 'keys', label: 'Keys' },
  { value: 'schema', label: 'JSON Schema' },
] as const;

/** As much of a path as the type still has, after a deletion or an undo. */
const existing = (root: Type, path: TypePath): TypePath =>
  typeAt(root, path) ? path : existing(root, path.slice(0, -1));

export function NamedTypeView({
  name,
  onSelect,
}: {
  name: string;
  onSelect: (name: string) => void;
}): ReactNode {
  const analysis = useAnalysis();
  const [view, setView] = useState<'keys' | 'schema'>('keys');
  const [chosen, setChosen] = useState<TypePath>([]);
  const uses = useMemo(() => usesOfType(analysis, name), [analysis, name]);
  const root = definitionsOf(analysis.project).get(name);
  if (!root) return null;
  const owner = definitionPointer(name);
  const path = existing(root, chosen);
  const problems = analysis.problemsWithin(owner);
  return (
    <>
      <div className={styles.main}>
        <TypeHeader name={name} useCount={uses.length} onSelect={onSelect} />
        {problems.length > 0 && (
          <div className={styles.problems}>
            {problems.map((problem, index) => (
              <ProblemAlert key={index} problem={problem} />
            ))}
          </div>
        )}
        <Tabs label="Views of the type" className={styles.tabs} value={view} tabs={VIEWS} onChange={setView}>
          {view === 'keys' ? (
            <TypeTree name={name} root={root} selected={path} onSelect={setChosen} />
          ) : (
            <SchemaText name={name} />
          )}
        </Tabs>
      </div>
      <div className={styles.side}>
        <PanelHeader title={path.length === 0 ? name : pathText(root, path)} />
        <div role="group" aria-label="Settings" className={styles.settings}>
          <KeyEditor place={{ owner, path }} />
        </div>
        <TypeUses uses={uses} />
      </div>
    </>
  );
}
