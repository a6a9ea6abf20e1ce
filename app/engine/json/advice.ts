// Advice goes to who can act on it. A message is whole for the flow's author, and its `advice` lists the parts that
// only the author can follow, such as "turn on allowNullAsDefault". Those who merely send data are spared them.

/** A fault or a notice. */
export interface Advised {
  message: string;
  /** Pieces of `message`, word for word. */
  advice?: readonly string[];
}

/** What happened, and then a sentence on what the author can do about it. Spread it into a problem. */
export const advised = (cause: string, advice: string): Required<Advised> => ({
  message: `${cause} ${advice}`,
  advice: [` ${advice}`],
});

/** The message for somebody who cannot change the flow: a caller of `serve`, or the user of a converter page. */
export const withoutAdvice = ({ message, advice = [] }: Advised): string =>
  advice.reduce((rest, piece) => {
    const start = rest.lastIndexOf(piece);
    return start < 0 ? rest : rest.slice(0, start) + rest.slice(start + piece.length);
  }, message);

/** The fault as that person sees it. */
export function forSender<Fault extends Advised>(fault: Fault): Omit<Fault, 'advice'> {
  return { ...forAuthor(fault), message: withoutAdvice(fault) };
}

/** The fault as it is published to the author: its message whole, and nothing said twice. */
export function forAuthor<Fault extends Advised>({ advice: _, ...fault }: Fault): Omit<Fault, 'advice'> {
  return fault;
}
