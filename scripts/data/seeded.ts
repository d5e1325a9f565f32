type Random = (bound: number) => number;

/** A seeded source of whole numbers below a bound. TEST_SEED changes it too. */
export function seeded(seed: number): Random {
  let state = seed + Number(process.env.TEST_SEED ?? 0);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const randomWord = (random: Random, alphabet: ArrayLike<string>, length: number): string =>
  Array.from({ length }, () => alphabet[random(alphabet.length)]).join('');

export function withEdits(random: Random, word: string, edits: number, alphabet: ArrayLike<string>): string {
  const letters = [...word];
  for (let edit = 0; edit < edits; edit++) {
    const at = random(letters.length + 1);
    const kind = random(4);
    if (kind === 3) letters.splice(at, 2, ...letters.slice(at, at + 2).reverse());
    else letters.splice(at, kind === 0 ? 0 : 1, ...(kind === 1 ? [] : [alphabet[random(alphabet.length)]]));
  }
  return letters.join('');
}
