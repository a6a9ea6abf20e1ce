// What the text functions share.
import { STRING, type Type } from '../types/model.ts';
import { type FunctionDefinition, type Parameter, receiverOf, valueParameter } from './definition.ts';

export const TEXTS = receiverOf('String', 'string');
export const PART = valueParameter('text', STRING, '""');

type Derived = 'family' | 'receiver' | 'parameters' | 'result';
type TextFunction = Omit<FunctionDefinition, Derived> & { parameters?: Parameter[]; gives: Type };

export const textFunction = ({ gives, parameters = [], ...rest }: TextFunction): FunctionDefinition => ({
  ...rest,
  family: 'Text',
  receiver: TEXTS,
  parameters,
  result: () => gives,
});
