// The ways to take the preview's result along. They are offered only for what a real run would give too.
import { ArrowRight, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { flowOf, type Setup, type StandIn } from '../../../authoring/trace/index.ts';
import { errorsBehind } from '../../../engine/export/index.ts';
import { type Format, formatDefinition, FORMATS } from '../../../engine/formats/index.ts';
import { type Json, jsonText, messageOf } from '../../../engine/json/index.ts';
import { optionsOf, outputOf, typeOfVariable } from '../../../engine/project/index.ts';
import { currentResult, isAwaited, type Result, usePreview } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { showPage, useAnalysis, useFlow } from '../../store/index.ts';
import { Button, CopyButton, download, IconButton, Menu, toast, Tooltip } from '../../ui/index.ts';

const STAND_IN_WORDS: Readonly<Record<StandIn, string>> = {
  guid: 'Its GUIDs are stand-ins.',
  reply: 'It used a sample reply, and sent no request.',
  secret: 'It ran without its secrets.',
};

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

/** Undefined for a run that failed or stands at a step, and for variables that are shown only in part. */
function wholeJson({ shown }: Result, isOutput: boolean): Json | undefined {
  if (shown.ending.kind !== 'finished' || shown.step) return undefined;
  if (isOutput) return shown.output?.json;
  return shown.cutVariables.length === 0 ? shown.variables : undefined;
}

/** Why a run that reached its end is still not the real result, if it is not. */
function whyNotReal({ whole }: Result, hasErrors: boolean): string | undefined {
  if (whole.ending.kind !== 'finished') return undefined;
  if (hasErrors || whole.output?.faults.length) return 'Some of its keys are unfinished.';
  return whole.standIns.map((standIn) => STAND_IN_WORDS[standIn]).join(' ') || undefined;
}

export function TakeAway({ isOutput }: { isOutput: boolean }): ReactNode {
  const hasErrors = errorsBehind(useAnalysis(), useFlow()).length > 0;
  const latest = usePreview((state) => state.result);
  const current = usePreview((state) => (isAwaited(state) ? undefined : currentResult(state)));
  const reason = latest && whyNotReal(latest, hasErrors);
  if (reason !== undefined) {
    return (
      <Tooltip content={`This preview cannot be downloaded. ${reason} Convert runs the flow for real.`}>
        <Button size="sm" variant="ghost" icon={ArrowRight} onClick={() => showPage('convert')}>
          Convert
        </Button>
      </Tooltip>
    );
  }

  const json = current && wholeJson(current, isOutput);
  const disabled = json === undefined;
  return (
    <>
      <CopyButton
        label="Copy as JSON"
        disabled={disabled}
        text={() => jsonText(json ?? null, { indent: 2 })}
      />
      <Menu
        align="end"
        trigger={<IconButton size="sm" icon={Download} label="Download" disabled={disabled} />}
        items={(isOutput ? FORMATS : (['json'] as const)).map((format) => ({
          label: formatDefinition(format).title,
          disabled,
          onSelect: () => void (current && !disabled && save(current.setup, json, isOutput, format)),
        }))}
      />
    </>
  );
}
