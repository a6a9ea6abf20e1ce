// The start page: ways to begin, the examples and the recent projects.
export { Welcome } from './Welcome.tsx';
