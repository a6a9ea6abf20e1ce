import { RunError } from '../../json/errors.ts';

/** Made once, since bad data may be common and a new error costs a stack trace. */
const GIVEN_UP = new Error('The compiled path has given up.');

/** Compiled code explains nothing: at a fault it stops, and the general path starts afresh and gives the messages. */
export function giveUp(): never {
  throw GIVEN_UP;
}

/** Lets through only the errors that the general path would not meet and explain in its turn. */
export function rethrowUnexpected(error: unknown): void {
  if (error !== GIVEN_UP && !(error instanceof RunError) && !(error instanceof RangeError)) throw error;
}
