/** Whoever has written nothing for so many milliseconds may be waiting for the answer. */
const PAUSE = 100;
const MAX_LENGTH = 1 << 20;

async function isSlow(work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const pause = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, PAUSE, true);
  });
  const isLate = await Promise.race([
    pause,
    work.then(
      () => false,
      () => false,
    ),
  ]);
  clearTimeout(timer);
  return isLate;
}

/** Joins lines up to a blank one, or to a pause that is not inside a word. The lines before a bad one still come. */
export async function* paragraphsOf(
  lines: AsyncGenerator<[text: string, number: number, ending: string]>,
): AsyncGenerator<string> {
  let held = '';
  let endsInWord = false;
  try {
    for (;;) {
      const coming = lines.next();
      if (held !== '' && !endsInWord && (await isSlow(coming))) {
        yield held;
        held = '';
      }
      const next = await coming;
      if (next.done) break;
      const [line, , ending] = next.value;
      held += line + ending;
      endsInWord = line.endsWith('-');
      if (held === '' || (line.trim() !== '' && (held.length < MAX_LENGTH || endsInWord))) continue;
      yield held;
      held = '';
    }
  } catch (error) {
    if (held !== '') yield held;
    throw error;
  } finally {
    void lines.return(undefined).catch(() => {});
  }
  if (held !== '') yield held;
}
