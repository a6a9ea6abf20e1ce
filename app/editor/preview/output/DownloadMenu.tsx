import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { flowOf, type Setup } from '../../../authoring/trace/index.ts';
import { type Format, formatDefinition, FORMATS } from '../../../engine/formats/index.ts';
import { type Json, messageOf } from '../../../engine/json/index.ts';
import { optionsOf, outputOf, typeOfVariable } from '../../../engine/project/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { download, IconButton, Menu, toast } from '../../ui/index.ts';

interface DownloadMenuProps {
  /** Absent while there is nothing current to download. */
  content: { setup: Setup; json: Json; isOutput: boolean } | undefined;
}

async function save(
  { setup, json, isOutput }: NonNullable<DownloadMenuProps['content']>,
  format: Format,
): Promise<void> {
  const flow = flowOf(setup);
  const variable = isOutput ? outputOf(flow) : undefined;
  const name = variable?.name ?? 'variables';
  const options = optionsOf(setup.project, flow);
  try {
    const { encodeFile, writeDocument } = await import('../../../engine/formats/index.ts');
    const type = variable && typeOfVariable(setup.project, variable);
    const { text, notices } = await writeDocument(json, { format, type, name, options, pretty: true });
    download(
      `${name}.${format}`,
      new Uint8Array(encodeFile(text, options.encoding)),
      formatDefinition(format).media,
    );
    notices.forEach((notice) => toast(withOptionWords(notice)));
  } catch (error) {
    toast(`This cannot be saved as ${formatDefinition(format).title}. ${messageOf(error)}`, {
      tone: 'danger',
    });
  }
}

export function DownloadMenu({ content }: DownloadMenuProps): ReactNode {
  const formats = content?.isOutput ? FORMATS : (['json'] as const);
  return (
    <Menu
      align="end"
      trigger={<IconButton size="sm" icon={Download} label="Download" disabled={!content} />}
      items={formats.map((format) => ({
        label: formatDefinition(format).title,
        disabled: !content,
        onSelect: () => void (content && save(content, format)),
      }))}
    />
  );
}
