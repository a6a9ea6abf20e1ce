// The dialog that gives a flow as a JavaScript module.
export { ExportDialog } from './ExportDialog.tsx';
