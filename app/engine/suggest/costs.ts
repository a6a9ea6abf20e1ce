export const byCost = <Costed extends { cost: number }>(costed: readonly Costed[]): Costed[] =>
  costed.toSorted((left, right) => left.cost - right.cost);
