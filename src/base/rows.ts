/** A read-only list that may decode each row only when it is asked for, as a table in a ready file does. */
export interface LazyRows<Row> {
  readonly length: number;
  at(index: number): Row;
}

export const rowsOf = <Row>(list: readonly Row[]): LazyRows<Row> => ({
  length: list.length,
  at: (index) => list[index],
});

export const everyRowOf = <Row>(rows: LazyRows<Row>): Row[] =>
  Array.from({ length: rows.length }, (_, index) => rows.at(index));
