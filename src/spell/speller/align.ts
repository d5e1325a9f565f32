/** One step of an alignment: a letter that is kept, or one edit. */
interface Step {
  readonly meant: string;
  readonly typed: string;
}

/**
 * The cost of an insertion or a deletion. It is a little under that of a substitution, so that `ph` for `f` stays
 * together.
 */
const GAP = 0.9;

/** Aligns two words by Damerau–Levenshtein distance, and returns the steps that turn `meant` into `typed`. */
export function align(meant: readonly string[], typed: readonly string[]): Step[] {
  // Each cell has the cost of the cheapest path to it, and the size of the last step of that path.
  const table: { cost: number; down: number; across: number }[][] = [];
  for (let i = 0; i <= meant.length; i++) {
    table.push([]);
    for (let j = 0; j <= typed.length; j++) {
      let best = { cost: i + j === 0 ? 0 : Infinity, down: 0, across: 0 };
      const consider = (down: number, across: number, price: number): void => {
        const cost = i >= down && j >= across ? table[i - down][j - across].cost + price : Infinity;
        if (cost < best.cost) best = { cost, down, across };
      };
      consider(1, 0, GAP);
      consider(0, 1, GAP);
      consider(1, 1, meant[i - 1] === typed[j - 1] ? 0 : 1);
      if (meant[i - 1] === typed[j - 2] && meant[i - 2] === typed[j - 1]) consider(2, 2, 1);
      table[i].push(best);
    }
  }
  const steps: Step[] = [];
  for (let i = meant.length, j = typed.length; i + j > 0; ) {
    const { down, across } = table[i][j];
    steps.push({ meant: meant.slice(i - down, i).join(''), typed: typed.slice(j - across, j).join('') });
    i -= down;
    j -= across;
  }
  return steps.reverse();
}
