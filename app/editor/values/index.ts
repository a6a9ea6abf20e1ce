export { ExpressionField } from './ExpressionField.tsx';
export { ProblemAlert } from './ProblemAlert.tsx';
export { TargetField } from './TargetField.tsx';
