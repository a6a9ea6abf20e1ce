import { withSampleReply } from '../../../authoring/edits/index.ts';
import { edit } from '../../store/index.ts';

export function allowHost(host: string): void {
  edit('Allow host', (project) => ({ ...project, hosts: [...new Set(project.hosts).add(host)] }), {
    announce: `Requests may now go to ${host}`,
  });
}

export function keepSampleReply(at: string, text: string, position = 0): void {
  edit('Set the sample reply', (project) => withSampleReply(project, at, position, text));
}
