import { suite as uvuSuite } from 'uvu';
import { tally } from './tally.js';

const TIMEOUT = Number(process.env.TEST_TIMEOUT_MS ?? 120_000);

/** A uvu suite whose tests are counted, and fail if they do not settle. */
export function suite(name, declare) {
  const test = uvuSuite(name);
  declare((title, body) => {
    tally.declared++;
    test(title, async () => {
      let timer: NodeJS.Timeout;
      const timeout = new Promise((_, reject) => {
        timer = setTimeout(() => reject(new Error('The test never settled')), TIMEOUT);
      });
      await Promise.race([(async () => body())(), timeout]).finally(() => clearTimeout(timer));
      tally.passed++;
    });
  });
  test.run();
}
