// A file that is tried in the preview, which runs on JSON text.
import { decodeFile, formatDefinition, readFile } from '../../../engine/formats/index.ts';
import { jsonText, messageOf, refuseLargeDocument, RunError } from '../../../engine/json/index.ts';
import { optionsOf, typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { checkedInputsOf, readSettingsOf } from '../../../engine/run/index.ts';
import { writeValue } from '../../../engine/runtime/index.ts';
import type { RefusedFile } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { currentAnalysis, currentFlow } from '../../store/index.ts';
import { toast } from '../../ui/index.ts';

async function textOf(file: File, variable: Variable): Promise<{ text: string; notices: string[] }> {
  refuseLargeDocument(file.size);
  const analysis = currentAnalysis();
  const options = optionsOf(analysis.project, currentFlow());
  const bytes = new Uint8Array(await file.arrayBuffer());
  const type = typeOfVariable(analysis.project, variable);
  const settings = readSettingsOf({ variable, type }, { bytes, fileName: file.name }, options);
  const { structure, streams } = formatDefinition(settings.format);
  // JSON stays as it is, so that the preview can mark what does not fit and offer ways to let it through.
  if (structure === 'json' && !streams)
    return decodeFile(bytes, { format: settings.format, encoding: options.encoding });

  const read = async (as = type): ReturnType<typeof textOf> => {
    const { value, notices } = await readFile(bytes, { ...settings, type: as });
    return { text: jsonText(writeValue(as, value, options).json, { indent: 2 }), notices };
  };
  // All its keys are kept where they fit, since the next edit may use another. A run needs only those that are used.
  return read().catch(() =>
    read(
      checkedInputsOf(analysis, currentFlow()).inputs.find((input) => input.variable.name === variable.name)
        ?.type,
    ),
  );
}

/** The file as JSON text, read as a real run would read it, or why it cannot be. */
export async function readInputFile(file: File, variable: Variable): Promise<string | RefusedFile> {
  try {
    const { text, notices } = await textOf(file, variable);
    notices.forEach((notice) => toast(withOptionWords(notice)));
    return text.trim() === '' ? { file, causes: ['The file is empty.'] } : text;
  } catch (error) {
    if (!(error instanceof RunError)) return { file, causes: [messageOf(error)] };
    const causes = error.problems.map(
      ({ line, message }) => `${line === undefined ? '' : `Line ${line}: `}${withOptionWords(message)}`,
    );
    return { file, causes };
  }
}
