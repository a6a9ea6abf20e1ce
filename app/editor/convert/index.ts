// Convert: real runs of a flow on the user's files. A conversion is one file's way through the flow, and the batch is
// all of them with what they share. A bad row is an item of a file that does not fit. The screen knows nothing of the
// open project, so that a converter page (`page/`) shows the very same one; `ConvertPage` ties it to the editor.
export { ConvertPage } from './ConvertPage.tsx';
