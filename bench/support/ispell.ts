import { execFileSync } from 'node:child_process';

/** Asks Aspell or Hunspell about each word, in one process. A word that is accepted has itself as its only answer. */
export function askIspell(
  command: readonly string[],
  words: readonly string[],
): { isRight: boolean; answers: string[] }[] {
  const output = execFileSync(command[0], [...command.slice(1), '-a'], {
    input: words.map((word) => `^${word}\n`).join(''),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  // After the banner, each word gets a line for each of its parts, and then an empty line.
  const replies = output.split('\n').slice(1);
  let next = 0;
  return words.map((word) => {
    const end = replies.indexOf('', next);
    const complaint = replies.slice(next, end).find((line) => /^[&#]/.test(line));
    next = end + 1;
    return { isRight: !complaint, answers: complaint ? (complaint.split(': ')[1]?.split(', ') ?? []) : [word] };
  });
}
