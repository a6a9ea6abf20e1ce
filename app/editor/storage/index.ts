// Keeping projects: in the browser's database, safe against other tabs and sudden closing, and as files that are
// opened and downloaded.
export { loadFileCode } from './fileCode.ts';
export { FileDrop } from './FileDrop.tsx';
export { chooseProjectFile, downloadProject, projectFileName } from './files.ts';
export { copyOf, deleteStored } from './library.ts';
export { callLocalServer, localHeaders, localServer } from './localServer.ts';
export { ProjectList } from './ProjectList.tsx';
export { useRefusal } from './refusal.ts';
export { RefusalDialog } from './RefusalDialog.tsx';
export { SaveStatus } from './SaveStatus.tsx';
export { saveNow, useSaving } from './saving.ts';
export { startStorage } from './start.ts';
export { StorageNotices } from './StorageNotices.tsx';
export { useStoredProjects } from './useStoredProjects.ts';
