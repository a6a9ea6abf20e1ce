import { type Format, formatDefinition, FORMATS } from '../formats/catalog.ts';

export const JSON_MEDIA = 'application/json';
export const PROBLEM_MEDIA = 'application/problem+json';

/** A Content-Type without its parameters, in lower case. */
export const mediaOf = (contentType: string): string => contentType.replace(/;.*/s, '').trim().toLowerCase();

export const charsetOf = (contentType: string): string | undefined =>
  /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType)?.[1];

/** Undefined for a media type that is not read as a body. */
export const formatOfMedia = (media: string): Format | undefined =>
  FORMATS.find(
    (format) => formatDefinition(format).bodyMedia?.test(media) ?? media === formatDefinition(format).media,
  );
