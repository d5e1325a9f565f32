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
}

/** A web or Node writable stream. */
export type ByteSink = WebWritable | NodeWritable;

const CHUNK_SIZE = 1 << 16;

/** Writes a dictionary no faster than the sink takes it, and then closes the sink. Rejects if the sink fails. */
export async function writeDawg(dawg: Dawg, sink: ByteSink): Promise<void> {
  checkObject('sink', sink);
  if (!('getWriter' in sink || ('write' in sink && 'on' in sink))) throw wrongType('sink', 'a writable stream', sink);
  const bytes = encodeDawg(dawg);
  const writer = 'getWriter' in sink ? sink.getWriter() : asWriter(sink);
  try {
    // Copies, since a byte stream may take over the buffer behind a chunk.
    for (let start = 0; start < bytes.length; start += CHUNK_SIZE)
      await writer.write(bytes.slice(start, start + CHUNK_SIZE));
    await writer.close();
  } finally {
    writer.releaseLock();
  }
}

function asWriter(sink: NodeWritable): ReturnType<WebWritable['getWriter']> {
  let fail: Done = () => {};
  // The listeners stay: Node emits 'error' after the failed write has called back, and would throw with none.
  sink.on('error', (error) => fail(error));
  sink.on('close', () => fail(new Error('The stream was closed before the dictionary was written')));
  const settled = (begin: (done: Done) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      fail = reject;
      begin((error) => (error ? reject(error) : resolve()));
    });
  return {
    write: (chunk) => settled((done) => sink.write(chunk, done)),
    close: () => settled((done) => sink.end(done)),
    releaseLock: () => {},
  };
}
