import { Globe, SlidersHorizontal, Workflow, type LucideIcon } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { isWithin, type Options } from '../../engine/json/index.ts';
import { flowIndexOf, useEditor, useProject } from '../store/index.ts';
import { Badge, Dialog } from '../ui/index.ts';
import { HostsList } from './HostsList.tsx';
import { OptionRow } from './OptionRow.tsx';
import { OPTION_WORDS } from './optionWords.ts';
import styles from './settings.module.css';

const OPTION_NAMES = Object.keys(OPTION_WORDS) as (keyof Options)[];
const SECTIONS = [...new Set(OPTION_NAMES.map((name) => OPTION_WORDS[name].section))];

/** `project`, `hosts` or a flow's index: whichever `reveal` has asked for. */
function firstTab(): string {
  const pointer = useEditor.getState().revealed?.pointer ?? '';
  if (isWithin(pointer, '/hosts')) return 'hosts';
  return /^\/flows\/\d+\/options/.test(pointer) ? String(flowIndexOf(pointer)) : 'project';
}

function OptionSections({ flowIndex }: { flowIndex?: number }): ReactNode {
  return (
    <>
      <p className={styles.intro}>
        {flowIndex === undefined
          ? 'These hold for every flow that does not set its own.'
          : 'This flow follows the project, except for what you change here.'}
      </p>
      {SECTIONS.map((section) => (
        <section key={section}>
          <h3 className={styles.heading}>{section}</h3>
          {OPTION_NAMES.filter((name) => OPTION_WORDS[name].section === section).map((name) => (
            <OptionRow key={name} name={name} flowIndex={flowIndex} />
          ))}
        </section>
      ))}
    </>
  );
}

interface TabProps {
  value: string;
  label: string;
  icon: LucideIcon;
  count?: number;
}

function Tab({ value, label, icon: Icon, count = 0 }: TabProps): ReactNode {
  return (
    <Tabs.Trigger value={value} className={styles.tab}>
      <Icon aria-hidden />
      <span className="truncate">{label}</span>
      {count > 0 && <Badge>{count}</Badge>}
    </Tabs.Trigger>
  );
}

export function SettingsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { flows, hosts } = useProject();
  const [tab, setTab] = useState(firstTab);
  return (
    <Dialog title="Settings" size="lg" flush onClose={onClose}>
      <Tabs.Root orientation="vertical" value={tab} onValueChange={setTab} className={styles.layout}>
        <Tabs.List aria-label="Settings for" className={styles.tabs}>
          <Tab value="project" label="Whole project" icon={SlidersHorizontal} />
          <Tab value="hosts" label="Allowed hosts" icon={Globe} count={hosts?.length} />
          {flows.length > 0 && (
            <span aria-hidden className={styles.group}>
              One flow only
            </span>
          )}
          {flows.map(({ name, options = {} }, index) => (
            <Tab
              key={index}
              value={String(index)}
              label={name}
              icon={Workflow}
              count={Object.keys(options).length}
            />
          ))}
        </Tabs.List>
        <Tabs.Content value={tab} className={styles.content}>
          {tab === 'hosts' ? (
            <HostsList />
          ) : (
            <OptionSections flowIndex={tab === 'project' ? undefined : Number(tab)} />
          )}
        </Tabs.Content>
      </Tabs.Root>
    </Dialog>
  );
}
