// Fields that hold an expression, built by mouse in the value builder or typed in the text view.
export { ExpressionField } from './ExpressionField.tsx';
export { TargetField } from './TargetField.tsx';
