import { everyRowOf } from '../base/rows.js';
import { Segments } from '../base/segments.js';
import { TombstoneMap } from '../base/tombstone-map.js';
import type { RecordFile } from './file/decode.js';
import { checkCapacity, countCharacters } from './limits.js';
import type { RecordId, RecordRow, RecordSchema } from './schema.js';
import { buildSegment, RecordSegment } from './segment.js';

/** A query after a change indexes up to this many new rows again, which takes about as long as the query itself. */
const BUFFER_SIZE = 16;

/** The changing state of a `FuzzyIndex`: its rows, by id and in segments. */
export class RecordStore<T> {
  readonly segments: Segments<RecordRow<T>, RecordSegment<T>>;
  /** The rows that did not come from the file. */
  private readonly added = new TombstoneMap<RecordId, RecordRow<T>>();
  private characters: number;

  constructor(
    readonly schema: RecordSchema,
    private readonly file?: RecordFile<T>,
  ) {
    this.segments = new Segments({
      build: (rows): RecordSegment<T> => buildSegment(rows, schema, 2 * rows.length > this.segments.size),
      itemsOf: ({ rows }) => everyRowOf(rows),
      isDeleted: (row) => row.isDeleted,
      bufferSize: BUFFER_SIZE,
    });
    this.characters = file?.characters ?? 0;
    if (file) this.segments.adopt(new RecordSegment(file.rows, file.rows.weights, file.postings), file.rows.length);
  }

  get(id: RecordId): RecordRow<T> | undefined {
    const row = this.added.get(id) ?? this.file?.rows.find(id);
    return row?.isDeleted ? undefined : row;
  }

  /** Adds a row in place of any with the same id. Past a limit it throws, and changes nothing. */
  add(row: RecordRow<T>): void {
    const old = row.id === undefined ? undefined : this.get(row.id);
    const characters = this.characters + countCharacters(row.keys);
    checkCapacity(this.segments.size + (old ? 0 : 1), characters - (old ? countCharacters(old.keys) : 0));
    this.characters = characters;
    if (row.id !== undefined) this.added.set(row.id, row);
    this.segments.add(row);
    if (old) this.retire(old);
  }

  delete(id: RecordId): boolean {
    const row = this.get(id);
    if (row === undefined) return false;
    this.added.delete(id);
    this.retire(row);
    return true;
  }

  private retire(row: RecordRow<T>): void {
    row.isDeleted = true;
    this.characters -= countCharacters(row.keys);
    this.segments.noteDeletion();
  }
}
