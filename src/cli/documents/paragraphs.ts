// Groups the lines of a stream into paragraphs, so that plain text is checked as it arrives.

/** A writer that has been silent for so many milliseconds may be waiting for an answer. */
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

/**
 * A paragraph ends at a blank line, or at a pause that is not inside a hyphenated word. The lines before an error are
 * still yielded.
 */
export async function* readParagraphs(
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
