import { Worker } from 'node:worker_threads';

/** @typedef {{ resolve(suggestions: string[][]): void, reject(error: Error): void }} Waiting */
/** @typedef {{ worker: Worker, waiting: Waiting[] }} Thread */

/** A pool of threads that share one ready file. A request goes to the thread with the shortest queue. */
export class SpellerPool {
  /** @type {Thread[]} */
  #threads;

  /**
   * @param {URL} script
   * @param {Uint8Array} ready From `encodeReadyDictionary`. It is copied once, into memory that threads can share.
   * @param {number} size
   */
  constructor(script, ready, size) {
    const shared = new SharedArrayBuffer(ready.length);
    new Uint8Array(shared).set(ready);
    this.#threads = Array.from({ length: size }, () => {
      /** @type {Thread} */
      const thread = { worker: new Worker(script, { workerData: shared }), waiting: [] };
      // A worker answers in the order in which it was asked.
      thread.worker.on('message', (suggestions) => thread.waiting.shift()?.resolve(suggestions));
      thread.worker.on('error', (error) => {
        this.#threads.splice(this.#threads.indexOf(thread), 1);
        for (const { reject } of thread.waiting) reject(error);
      });
      return thread;
    });
  }

  /**
   * @param {readonly string[]} words
   * @returns {Promise<string[][]>} For each word, nothing if it is right, and otherwise its suggestions.
   */
  suggest(words) {
    return new Promise((resolve, reject) => {
      const [thread] = [...this.#threads].sort((a, b) => a.waiting.length - b.waiting.length);
      if (thread === undefined) throw new Error('Every worker has failed.');
      thread.waiting.push({ resolve, reject });
      thread.worker.postMessage(words);
    });
  }

  /** @returns {Promise<void>} */
  async close() {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }
}
