// Finds which column has the words and which the counts, by the headings of a table or the keys of a JSON record.

const WORD_HEADING = /^(words?|terms?|tokens?|lemmas?|phrases?|entry|entries|names?|keywords?|text|wort|mot|palabra)$/i;
const COUNT_HEADING = /(^|[ _])(counts?|freq(uency|uencies|count)?|weights?|occurrences?|score|n|anzahl|häufigkeit)$/i;
/** The headings of numeric columns that do not hold counts. */
const ID_HEADING = /^(#|no\.?|id|index|rank|row|)$/i;

export const isWordHeading = (heading: string): boolean => WORD_HEADING.test(heading);
export const isCountHeading = (heading: string): boolean => COUNT_HEADING.test(heading);

/** The column with the heading `best`, or else the first that passes `test`, or else -1. */
function findColumn(headings: readonly string[], best: string, test: (heading: string) => boolean): number {
  const column = headings.findIndex((heading) => heading.toLowerCase() === best);
  return column >= 0 ? column : headings.findIndex(test);
}

export const findWordColumn = (headings: readonly string[]): number => findColumn(headings, 'word', isWordHeading);

/** The column whose heading says that it has counts. If there is none, every column that could have them. */
export function findCountColumns(
  headings: readonly string[],
  wordColumn: number,
  hasNumbers: (column: number) => boolean,
): number[] {
  const named = findColumn(headings, 'count', isCountHeading);
  if (named >= 0) return [named];
  return [...headings.keys()].filter(
    (column) => column !== wordColumn && !ID_HEADING.test(headings[column]) && hasNumbers(column),
  );
}
