/** ` (did you mean 'x'?)` for the candidate nearest to a misspelt word, or "" if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(5, (word.length + 1) >> 1);
  for (const candidate of candidates) {
    const distance = editDistance(wanted, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best === undefined ? "" : ` (did you mean '${best}'?)`;
}

/** Levenshtein's distance, or `cap` if it is at least that. Only the band within `cap` of the diagonal is filled. */
function editDistance(a: string, b: string, cap: number): number {
  if (Math.abs(a.length - b.length) >= cap) return cap;
  const row = Array.from({ length: b.length + 1 }, (_, j) => Math.min(j, cap));
  for (let i = 1; i <= a.length; i++) {
    const first = Math.max(1, i - cap);
    let diagonal = row[first - 1];
    row[first - 1] = Math.min(i, cap);
    for (let j = first; j <= Math.min(b.length, i + cap); j++) {
      const replaced = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(cap, replaced, diagonal + 1, row[j - 1] + 1);
    }
  }
  return row[b.length];
}
