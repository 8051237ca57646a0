export interface Pair<T> {
  readonly publishedHz: number | null;
  readonly computed: T | null;
}

/** Leaving a value unpaired costs this much, so values over 30 % apart are never paired. */
const UNPAIRED_COST = Math.log(1.3) / 2;

/** Lines up published and computed frequencies, keeping both in order, with the least total of |log ratio|. */
export function pairInOrder<T extends { readonly frequencyHz: number }>(
  publishedHz: readonly number[],
  computed: readonly T[],
): Pair<T>[] {
  const sorted = computed.toSorted((a, b) => a.frequencyHz - b.frequencyHz);
  type Alignment = { cost: number; pairs: Pair<T>[] };
  const extended = (from: Alignment, pair: Pair<T>, cost: number = UNPAIRED_COST): Alignment => ({
    cost: from.cost + cost,
    pairs: [...from.pairs, pair],
  });

  // best[j] aligns the published values so far with the first j computed ones.
  let best: Alignment[] = [{ cost: 0, pairs: [] }];
  sorted.forEach((item, j) => best.push(extended(best[j], { publishedHz: null, computed: item })));
  for (const hz of publishedHz) {
    const next = [extended(best[0], { publishedHz: hz, computed: null })];
    sorted.forEach((item, j) => {
      const options = [
        extended(best[j], { publishedHz: hz, computed: item }, Math.abs(Math.log(item.frequencyHz / hz))),
        extended(best[j + 1], { publishedHz: hz, computed: null }),
        extended(next[j], { publishedHz: null, computed: item }),
      ];
      next.push(options.reduce((least, option) => (option.cost < least.cost ? option : least)));
    });
    best = next;
  }
  const place = (pair: Pair<T>): number => pair.computed?.frequencyHz ?? pair.publishedHz ?? 0;
  return best[sorted.length].pairs.toSorted((a, b) => place(a) - place(b));
}
