const COUNT_FORMAT = new Intl.NumberFormat('en-US');

/** Such as "1 key" or "2,000 keys". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${COUNT_FORMAT.format(count)} ${count === 1 ? noun : plural}`;
