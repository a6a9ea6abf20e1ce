// The panel under the graph: the input and output of the preview's run, its steps, its console and the saved tests.
export { PreviewPanel } from './PreviewPanel.tsx';
export { RunButton } from './RunButton.tsx';
export { ConsoleBadge, TestsBadge } from './TabBadges.tsx';
