import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { UsageError } from './errors.js';
import { statsOf } from './file-identity.js';

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly env: Readonly<Record<string, string | undefined>>;
}

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32 };
const BATCH_LENGTH = 1 << 16;
/** The time between progress messages, in milliseconds. A shorter run shows no progress. */
const PROGRESS_INTERVAL = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Control characters, line and paragraph separators, and the characters that override the direction of text. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/**
 * Writes control characters as escapes, such as `\n` and `\u001b`, so that a file name or a word can neither command
 * the terminal nor forge a line of a report. `Terminal.paint`, `note` and `progress` call it themselves.
 */
export function escapeControls(text: string): string {
  return text.replace(
    CONTROLS,
    (control) => SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A command's standard streams. Colour and progress appear only when they are a terminal. */
export class Terminal {
  readonly streams: Streams;
  /** Suppresses notes and progress, for when the output file is standard error itself. */
  isQuiet = false;
  readonly #noted = new Set<string>();
  #isInputTaken = false;
  /** True once the reader of standard output has closed the pipe. */
  #isUnread = false;
  #showsProgress = false;
  #progressDue = Date.now() + PROGRESS_INTERVAL;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  /** Returns standard input, and throws if it has been taken before. */
  takeInput(): Readable {
    const { stdin } = this.streams;
    if (this.#isInputTaken)
      throw new UsageError('standard input cannot be read twice. Give one of the two as a file or as arguments.');
    // Node would read a folder as an empty stream.
    if (statsOf(stdin)?.isDirectory()) throw new UsageError('<stdin>: is a folder');
    this.#isInputTaken = true;
    return stdin;
  }

  paint(colour: keyof typeof COLOURS, text: string): string {
    const { stdout, env } = this.streams;
    const shown = escapeControls(text);
    return stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? `\x1b[${COLOURS[colour]}m${shown}\x1b[0m` : shown;
  }

  /**
   * Prints lines, respecting backpressure. The caller must pass users' text through `escapeControls`, unless it is in
   * JSON.
   */
  async print(lines: Iterable<string>): Promise<void> {
    this.#clearProgress();
    let batch = '';
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < BATCH_LENGTH) continue;
      await this.write(batch);
      batch = '';
    }
    if (batch !== '') await this.write(batch);
  }

  /** Prints one line on standard error. */
  note(message: string): void {
    if (this.isQuiet) return;
    this.#clearProgress();
    this.streams.stderr.write(`${escapeControls(message)}\n`);
  }

  /** As `note`, for a cause that many files may share. */
  noteOnce(message: string): void {
    if (!this.#noted.has(message)) this.note(message);
    this.#noted.add(message);
  }

  progress(message: string): void {
    if (!this.streams.stderr.isTTY || this.isQuiet) return;
    this.streams.stderr.write(CLEAR_LINE + escapeControls(message));
    this.#showsProgress = true;
  }

  progressNowAndThen(message: () => string): void {
    if (Date.now() < this.#progressDue) return;
    this.#progressDue = Date.now() + PROGRESS_INTERVAL;
    this.progress(message());
  }

  #clearProgress(): void {
    if (this.#showsProgress) this.streams.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }

  async write(text: string | Uint8Array): Promise<void> {
    this.#clearProgress();
    if (this.#isUnread || this.streams.stdout.write(text)) return;
    await once(this.streams.stdout, 'drain').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
      this.#isUnread = true;
    });
  }
}
