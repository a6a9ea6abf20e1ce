// The dialog for a project's and a flow's options, and the hosts that requests may reach.
export { withOptionWords } from './optionWords.ts';
