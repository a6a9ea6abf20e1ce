import { Guid } from '../json/values.ts';

const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Reads the 8-4-4-4-12 form, in either letter case. */
export const parseGuid = (text: string): Guid | undefined => (GUID.test(text) ? new Guid(text) : undefined);
