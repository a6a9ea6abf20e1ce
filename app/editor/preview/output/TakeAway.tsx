// The ways to take the preview's result along.
import { ArrowRight, ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { flowOf, type Setup } from '../../../authoring/trace/index.ts';
import { type Format, formatDefinition, FORMATS } from '../../../engine/formats/index.ts';
import { type Json, jsonText, messageOf } from '../../../engine/json/index.ts';
import { optionsOf, outputOf, typeOfVariable } from '../../../engine/project/index.ts';
import type { Result } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { showPage, useFlow } from '../../store/index.ts';
import { Button, CopyButton, download, IconButton, Menu, toast, Tooltip } from '../../ui/index.ts';
import { useRealResult } from '../realResult.ts';

async function save(setup: Setup, json: Json, isOutput: boolean, format: Format): Promise<void> {
  const flow = flowOf(setup);
  const variable = isOutput ? outputOf(flow) : undefined;
  const name = variable?.name ?? 'variables';
  const options = optionsOf(setup.project, flow);
  const { title, extensions, media } = formatDefinition(format);
  try {
    const { writeFile } = await import('../../../engine/formats/index.ts');
    const type = variable && typeOfVariable(setup.project, variable);
    const settings = { format, type, name, options, form: variable?.file, pretty: true };
    const { bytes, notices } = await writeFile(json, settings);
    download(`${name}.${extensions[0]}`, new Uint8Array(bytes), media);
    notices.forEach((notice) => toast(withOptionWords(notice)));
  } catch (error) {
    toast(`This cannot be saved as ${title}. ${messageOf(error)}`, { tone: 'danger' });
  }
}

/** Undefined for variables that are shown only in part. */
function wholeJson({ whole }: Result, isOutput: boolean): Json | undefined {
  if (isOutput) return whole.output?.json;
  return whole.cutVariables.length === 0 ? whole.variables : undefined;
}

export function TakeAway({ isOutput }: { isOutput: boolean }): ReactNode {
  const { real, reason } = useRealResult();
  const ownFormat = outputOf(useFlow())?.file?.format;
  if (reason !== undefined) {
    return (
      <Tooltip content={`This preview cannot be downloaded. ${reason} Convert runs the flow for real.`}>
        <Button size="sm" variant="ghost" icon={ArrowRight} onClick={() => showPage('convert')}>
          Convert
        </Button>
      </Tooltip>
    );
  }

  const json = real && wholeJson(real, isOutput);
  const disabled = json === undefined;
  const usual = isOutput ? ownFormat : undefined;
  const saveAs = (format: Format): void =>
    void (real && !disabled && save(real.setup, json, isOutput, format));
  return (
    <>
      <CopyButton
        label="Copy as JSON"
        disabled={disabled}
        text={() => jsonText(json ?? null, { indent: 2 })}
      />
      {usual && (
        <Button size="sm" variant="ghost" icon={Download} disabled={disabled} onClick={() => saveAs(usual)}>
          <span className="visually-hidden">Download </span>
          {formatDefinition(usual).title}
        </Button>
      )}
      <Menu
        align="end"
        trigger={
          <IconButton size="sm" icon={usual ? ChevronDown : Download} label="Download" disabled={disabled} />
        }
        items={(isOutput ? FORMATS : (['json'] as const)).map((format) => ({
          label: formatDefinition(format).title,
          disabled,
          onSelect: () => saveAs(format),
        }))}
      />
    </>
  );
}
