import { withReplyTarget } from '../../../authoring/edits/index.ts';
import { pointerTo, setAt } from '../../../engine/json/index.ts';
import { edit } from '../../store/index.ts';

export function allowHost(host: string): void {
  edit('Allow host', (project) => ({ ...project, hosts: [...new Set(project.hosts).add(host)] }), {
    announce: `Requests may now go to ${host}`,
  });
}

export function keepSampleReply(at: string, text: string): void {
  edit('Set the sample reply', (project) =>
    setAt(withReplyTarget(project, at), pointerTo(at, 'sampleReply'), text),
  );
}
