// What the text functions share.
import { STRING, type Type } from '../types/model.ts';
import { type FunctionDefinition, type Implementation, receiverOf, valueParameter } from './definition.ts';

export const TEXTS = receiverOf('String', 'string');
export const PART = valueParameter('text', STRING, '""');

interface TextFunction extends Pick<
  FunctionDefinition,
  'name' | 'aliases' | 'searchWords' | 'title' | 'help' | 'caution' | 'example' | 'onNull' | 'fromEnd'
> {
  parameters?: FunctionDefinition['parameters'];
  gives: Type;
  run: Implementation;
}

export const textFunction = ({
  gives,
  run,
  parameters = [],
  ...words
}: TextFunction): FunctionDefinition => ({
  ...words,
  family: 'Text',
  receiver: TEXTS,
  parameters,
  result: () => gives,
  implement: () => run,
});
