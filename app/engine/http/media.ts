export const JSON_MEDIA = 'application/json';
export const PROBLEM_MEDIA = 'application/problem+json';

export type MediaFormat = 'json' | 'xml';

/** A Content-Type without its parameters, in lower case. */
export const mediaOf = (contentType: string): string => contentType.replace(/;.*/s, '').trim().toLowerCase();

export const charsetOf = (contentType: string): string | undefined =>
  /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType)?.[1];

/** Undefined for a media type that is neither JSON nor XML. */
export function formatOfMedia(media: string): MediaFormat | undefined {
  const format = /^(?:application|text)\/(?:[\w.-]+\+)?(json|xml)$/.exec(media)?.[1];
  return format === 'json' || format === 'xml' ? format : undefined;
}
