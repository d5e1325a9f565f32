import assert from 'node:assert/strict';
import { withServer } from './support/server.js';
import { suite } from './support/suite.js';

suite('the spell server', (test) => {
  test('checks, suggests, refuses what is too large or broken, and goes on', () =>
    withServer('examples/spell-server.ts', async (origin) => {
      const post = (body) => fetch(`${origin}/check`, { method: 'POST', body });
      const refused = [
        post('a'.repeat(10_000_000)),
        post(Uint8Array.of(0xff)),
        fetch(`${origin}/suggest`),
        fetch(origin),
      ];
      assert.deepEqual(
        (await Promise.all(refused)).map(({ status }) => status),
        [413, 400, 400, 404],
      );
      const [{ word, start, suggestions }] = await (await post('A hapy cat')).json();
      assert.deepEqual([word, start, suggestions[0]], ['hapy', 2, 'happy']);
      const answer = await (await fetch(`${origin}/suggest?word=recieve`)).json();
      assert.deepEqual([answer.correct, answer.suggestions[0]], [false, 'receive']);
    }));
});
