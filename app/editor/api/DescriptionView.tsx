import { Download } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { jsonText } from '../../engine/json/index.ts';
import { describeService, yamlText } from '../../engine/openapi/index.ts';
import { versionsOf } from '../../engine/project/index.ts';
import { CodeEditor } from '../monaco/index.ts';
import { useAnalysis } from '../store/index.ts';
import { Button, CopyButton, download, SegmentedControl } from '../ui/index.ts';
import styles from './api.module.css';
import { shownVersion, VersionSelect } from './VersionSelect.tsx';

const FORMATS = [
  { value: 'yaml', label: 'YAML' },
  { value: 'json', label: 'JSON' },
] as const;

/** The OpenAPI description as `serve` would give it, kept up with each edit. */
export function DescriptionView(): ReactNode {
  const analysis = useDeferredValue(useAnalysis());
  const [format, setFormat] = useState<'yaml' | 'json'>('yaml');
  const [asked, setAsked] = useState<string>();
  const versions = versionsOf(analysis.project);
  const version = shownVersion(analysis.project, versions, asked);
  const text = useMemo(() => {
    const description = describeService(analysis, { version });
    return format === 'yaml' ? yamlText(description) : `${jsonText(description, { indent: 2 })}\n`;
  }, [analysis, version, format]);
  const fileName = `openapi${version === undefined ? '' : `-${version}`}.${format}`;

  return (
    <>
      <div className={styles.bar}>
        <SegmentedControl size="sm" label="Format" value={format} options={FORMATS} onChange={setFormat} />
        <VersionSelect versions={versions} value={version} onChange={setAsked} />
        <span className={styles.gap} />
        <CopyButton text={text} label="Copy the description" />
        <Button size="sm" icon={Download} onClick={() => download(fileName, text, `application/${format}`)}>
          Download
        </Button>
      </div>
      <CodeEditor key={format} readOnly label="OpenAPI description" language={format} value={text} />
    </>
  );
}
