// Picks one expression for each key of an object, with an eye on what its neighbours read.
import { type Candidate } from './candidates.ts';
import { byCost, CANDIDATE_BONUS, CANDIDATE_COST, CLOSE } from './costs.ts';
import { nameSimilarity, SIMILARITY } from './match-names.ts';

const MOST_CONSIDERED = 60;

const ownerOf = ({ columns }: Candidate): string | undefined => columns[0]?.owner;

const rivalsOf = (candidates: readonly Candidate[]): Candidate[] =>
  candidates.filter(({ cost }) => cost < (candidates[0]?.cost ?? 0) + CLOSE.candidate);

/** Takes each key's candidates, cheapest first, and gives them again with the chosen one first. */
export function chooseTogether(keys: ReadonlyMap<string, Candidate[]>): Map<string, Candidate[]> {
  // Each key votes for the objects that it may read from. A key with no doubt has a whole vote for one.
  const votes = Array.from(keys, ([key, candidates]) => {
    const rivals = rivalsOf(candidates);
    // `milestone` read from a milestone's title suggests that the keys beside it are about something else.
    const isNamedAfterOwner = rivals.every(
      ({ columns }) => nameSimilarity(key, columns[0]?.names.at(-2) ?? '') >= SIMILARITY.sameMeaning,
    );
    return { key, owners: new Set(isNamedAfterOwner ? [] : rivals.map(ownerOf)), doubt: rivals.length };
  });
  const ownersByKey = new Map(votes.map(({ key, owners }) => [key, owners]));
  const totals = new Map<string | undefined, number>();
  for (const { owners } of votes)
    for (const owner of owners) totals.set(owner, (totals.get(owner) ?? 0) + 1 / owners.size);
  const support = (key: string, owner: string | undefined): number => {
    const own = ownersByKey.get(key);
    const weight = (totals.get(owner) ?? 0) - (own?.has(owner) ? 1 / own.size : 0);
    return weight / (weight + 1);
  };

  const used = new Set<string>();
  const chosen = new Map<string, Candidate[]>();
  for (const { key } of votes.toSorted((left, right) => left.doubt - right.doubt)) {
    const ranked = byCost(
      (keys.get(key) ?? []).slice(0, MOST_CONSIDERED).map((candidate) => ({
        ...candidate,
        cost:
          candidate.cost -
          CANDIDATE_BONUS.neighbours * support(key, ownerOf(candidate)) +
          (used.has(candidate.text) ? CANDIDATE_COST.repeated : 0),
      })),
    );
    if (ranked[0]) used.add(ranked[0].text);
    chosen.set(key, ranked);
  }
  return chosen;
}
