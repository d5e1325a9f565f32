import { checkObject, wrongType } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { encodeDawg } from './encode.js';

interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array): Promise<void>;
    close(): Promise<void>;
    releaseLock(): void;
  };
}

type Done = (error?: Error | null) => void;

interface NodeWritable {
  write(chunk: Uint8Array, done: Done): unknown;
  end(done: Done): unknown;
  on(event: 'error' | 'close', listener: Done): unknown;
  uncork?(): void;
  readonly writableCorked?: number;
  readonly destroyed?: boolean;
  readonly closed?: boolean;
  readonly errored?: Error | null;
}

/** A web or Node writable stream. */
export type ByteSink = WebWritable | NodeWritable;

const CHUNK_SIZE = 1 << 16;
/** A stream made with `emitClose: false` does not say when it has closed, so it is looked at this often. */
const CLOSE_POLL_MS = 10;

/** Writes a `Dawg` to a stream, respecting backpressure, and then closes the stream. Rejects if the stream fails. */
export async function writeDawg(dawg: Dawg, sink: ByteSink): Promise<void> {
  checkObject('sink', sink);
  if (!('getWriter' in sink || ('write' in sink && 'on' in sink))) throw wrongType('sink', 'a writable stream', sink);
  const bytes = encodeDawg(dawg);
  const writer = 'getWriter' in sink ? sink.getWriter() : asWriter(sink);
  try {
    // Each chunk is a copy, since a web byte stream may detach the buffer behind it.
    for (let start = 0; start < bytes.length; start += CHUNK_SIZE)
      await writer.write(bytes.slice(start, start + CHUNK_SIZE));
    await writer.close();
  } finally {
    writer.releaseLock();
  }
}

/** Gives a Node stream the interface of a web stream's writer. */
function asWriter(sink: NodeWritable): ReturnType<WebWritable['getWriter']> {
  let onEnd: Done = () => {};
  // The listeners stay: Node emits 'error' after the failed write has called back, and would throw with none.
  sink.on('error', (error) => onEnd(error));
  sink.on('close', () => onEnd(new Error('The stream was closed before the dictionary was written')));
  const settled = (begin: (done: Done) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      onEnd = reject;
      begin((error) => (error ? reject(error) : resolve()));
    });
  return {
    write: (chunk) =>
      settled((done) => {
        sink.write(chunk, done);
        // A corked stream would hold the chunk, and never call back.
        for (let corks = sink.writableCorked ?? 0; corks > 0; corks--) sink.uncork?.();
      }),
    async close() {
      await settled((done) => sink.end(done));
      // Node flushes and closes a file only after `end` has called back, and either step can still fail.
      while (sink.destroyed && sink.closed === false) {
        await new Promise<unknown>((wake) => {
          onEnd = wake;
          setTimeout(wake, CLOSE_POLL_MS);
        });
      }
      if (sink.errored) throw sink.errored;
    },
    releaseLock: () => {},
  };
}
