const UNITS: readonly [unit: Intl.RelativeTimeFormatUnit, seconds: number][] = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

/** Such as "just now", "5 minutes ago" or "yesterday". */
export function timeAgo(time: number): string {
  const elapsed = (Date.now() - time) / 1000;
  const [unit, seconds] = UNITS.find(([, length]) => elapsed >= length) ?? [];
  if (!unit || !seconds) return 'just now';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor(elapsed / seconds), unit);
}
