/** One step of an alignment: letters kept, or one slip. */
interface Step {
  readonly meant: string;
  readonly typed: string;
}

/** A little under a substitution, so that `ph` for `f` stays together and a swap beats two substitutions. */
const GAP = 0.9;

/** The steps of a cheapest way to get `typed` from `meant`. */
export function align(meant: readonly string[], typed: readonly string[]): Step[] {
  // Each cell has the cost of the cheapest way to it, and how far the last step of that goes.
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
