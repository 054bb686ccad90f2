/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let [twoBack, oneBack] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(oneBack[j] + 1, row[j - 1] + 1, oneBack[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, oneBack] = [oneBack, row];
  }
  return oneBack[b.length];
}

const COMPARED_LENGTH = 80;

/** The candidates, nearest to `word` first, each with the share of its length that would have to change. */
export function byNearness(word: string, candidates: Iterable<string>): { text: string; gap: number }[] {
  const wanted = word.toLowerCase().slice(0, COMPARED_LENGTH);
  const gapTo = (text: string): number => {
    const other = text.toLowerCase().slice(0, COMPARED_LENGTH);
    const gap = distance(wanted, other) / Math.max(wanted.length, other.length, 1);
    return other.includes(wanted) || (other.length > 2 && wanted.includes(other)) ? gap / 2 : gap;
  };
  return [...candidates].map((text) => ({ text, gap: gapTo(text) })).sort((a, b) => a.gap - b.gap);
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [best] = byNearness(word, candidates);
  return best ? ` Did you mean "${best.text}"?` : '';
}
