// The row of sizes and times under the editor.
import { byId } from './dom.js';

/** Runs `work`, and shows how long it took in the element with this id. */
export function timed<Result>(id: string, work: () => Result): Result {
  const start = performance.now();
  const result = work();
  const elapsed = performance.now() - start;
  // A page's clock ticks in tenths of a millisecond at best.
  byId(id).textContent = elapsed < 0.1 ? '< 0.1 ms' : `${elapsed.toFixed(elapsed < 10 ? 1 : 0)} ms`;
  return result;
}

export function showFileSize(byteCount: number): void {
  byId('size').textContent = `${Math.ceil(byteCount / 1000).toLocaleString('en')} KB`;
}
