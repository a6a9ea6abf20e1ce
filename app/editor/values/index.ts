export { ExpressionField } from './ExpressionField.tsx';
export { ProblemAlert } from '../problems/ProblemAlert.tsx';
export { TargetField } from './TargetField.tsx';
