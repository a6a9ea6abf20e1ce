// Problems on the screen: the list of them all, their count, and the alert that shows one in place with its fixes.
export { ProblemAlert } from './ProblemAlert.tsx';
export { ProblemCount, ProblemsBadge } from './ProblemCount.tsx';
export { ProblemsPanel } from './ProblemsPanel.tsx';
export { revealProblem } from './revealProblem.ts';
