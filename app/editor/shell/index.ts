// The frame that holds the pages, panels and dialogs together, with the header and the commands that work everywhere.
export { App } from './App.tsx';
