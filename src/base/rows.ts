/** A list whose rows may be made only as they are asked for. */
export interface LazyRows<Row> {
  readonly length: number;
  at(place: number): Row;
}

export const rowsOf = <Row>(list: readonly Row[]): LazyRows<Row> => ({
  length: list.length,
  at: (place) => list[place],
});

export const everyRowOf = <Row>(rows: LazyRows<Row>): Row[] =>
  Array.from({ length: rows.length }, (_, place) => rows.at(place));
