import { messageOf } from '../../engine/json/index.ts';
import { loadFileCode } from '../storage/index.ts';
import { openProject } from '../store/index.ts';
import { toast } from '../ui/index.ts';

/** An entry of `public/examples/index.json`. */
export interface ExampleProject {
  file: string;
  title: string;
  description: string;
}

async function fetchExampleFile(file: string): Promise<Response> {
  const response = await fetch(`${import.meta.env.BASE_URL}examples/${file}`);
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response;
}

export const fetchExamples = async (): Promise<ExampleProject[]> =>
  (await fetchExampleFile('index.json')).json();

/** Opens the user's own copy of an example. */
export async function openExample({ file, title }: ExampleProject): Promise<void> {
  try {
    const [{ parseProject }, response] = await Promise.all([loadFileCode(), fetchExampleFile(file)]);
    openProject(parseProject(await response.text()));
  } catch (error) {
    toast(`The example “${title}” could not be opened. ${messageOf(error)}`, { tone: 'danger' });
  }
}
