import { useState, type ReactNode } from 'react';
import type { Entered } from '../../../authoring/edits/index.ts';
import {
  isXmlName,
  TEXT_KEY,
  withXml,
  xmlNameOfKey,
  xmlNameOfRoot,
  xmlOf,
  xmlOfKey,
  xmlOfRoot,
} from '../../../engine/formats/index.ts';
import { ownerTypeName, ownerVariable, type TypePlace } from '../../../engine/project/index.ts';
import { keyOfStep } from '../../../engine/types/index.ts';
import { useProject } from '../../store/index.ts';
import { Checkbox, Field } from '../../ui/index.ts';
import { LiveField } from '../LiveField.tsx';
import type { SectionProps } from './editing.ts';
import styles from './XmlNames.module.css';

type Part = 'name' | 'prefix' | 'namespace';

function readName(text: string): Entered<string | undefined> {
  const name = text.trim();
  if (name === '') return { value: undefined };
  if (name.includes(':')) return { fault: 'Leave out the colon. What stands before it is the prefix.' };
  return isXmlName(name) ? { value: name } : { fault: 'Start with a letter, and use no spaces.' };
}

function readNamespace(text: string): Entered<string | undefined> {
  const namespace = text.trim();
  return /\s/.test(namespace) ? { fault: 'A namespace has no spaces.' } : { value: namespace || undefined };
}

/** What a key, or a whole document, is called in XML. Closed, it shows the name in one line. */
export function XmlNames({ type, change, place }: SectionProps & { place: TypePlace }): ReactNode {
  const project = useProject();
  const [startsOpen] = useState(xmlOf(type) !== undefined);
  const key = keyOfStep(place.path.at(-1));
  if (key === TEXT_KEY || (key === undefined && place.path.length > 0)) return null;

  const ownerName = ownerVariable(project, place.owner)?.name ?? ownerTypeName(place.owner);
  const xml = (key === undefined ? xmlOfRoot(type) : xmlOfKey(type)) ?? {};
  const name = key === undefined ? xmlNameOfRoot(type, ownerName) : xmlNameOfKey(key, xml);
  const spelled = xmlNameOfKey(key ?? ownerName ?? '', {});
  const memberKind = name.isAttribute ? 'Attribute' : 'Element';
  // A namespace that comes from a named type is copied, since a key's own annotation stands in the place of that one.
  const store = (part: Part) => (value: string | undefined) =>
    change(
      `Edit XML ${part}`,
      (before) => withXml(before, { namespace: xml.namespace, prefix: xml.prefix, [part]: value }),
      `xml ${part}`,
    );
  const lacksNamespace = !!xml.prefix && xml.namespace === undefined;

  return (
    <details className={styles.xml} open={startsOpen}>
      <summary>
        In XML{' '}
        <span className={styles.name}>
          {name.prefix && `${name.prefix}:`}
          {name.local}
        </span>
      </summary>
      <div className={styles.fields}>
        <Field label="Prefix">
          <LiveField
            text={xml.prefix ?? ''}
            placeholder={(xml.prefix === undefined && name.prefix) || 'None'}
            disabled={xml.namespace === ''}
            read={readName}
            onChange={store('prefix')}
            fault={lacksNamespace ? 'A prefix needs a namespace.' : undefined}
          />
        </Field>
        <Field label={key === undefined ? 'Root element' : memberKind}>
          <LiveField
            text={xml.name ?? ''}
            placeholder={spelled.local}
            read={readName}
            onChange={store('name')}
          />
        </Field>
        <div className={styles.wide}>
          <Field
            label="Namespace"
            help={xml.namespace ? 'Files may use any prefix for it.' : 'Such as urn:example:orders.'}
          >
            <LiveField
              text={xml.namespace ?? ''}
              title={xml.namespace}
              placeholder={xml.namespace === '' ? 'None' : 'Not set'}
              disabled={xml.namespace === ''}
              read={readNamespace}
              onChange={store('namespace')}
            />
          </Field>
          {!xml.namespace && key !== undefined && (
            <Checkbox
              label="In no namespace"
              help="Even where the element around it has one."
              checked={xml.namespace === ''}
              onChange={(isNone) => store('namespace')(isNone ? '' : undefined)}
            />
          )}
        </div>
      </div>
    </details>
  );
}
