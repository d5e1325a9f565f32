const figure = (value: number): string =>
  value.toLocaleString('en-US', value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

/** A duration given in nanoseconds. */
export function time(nanoseconds: number): string {
  const scale = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${figure(nanoseconds / 1000 ** scale)} ${['ns', 'µs', 'ms', 's'][scale]}`;
}

export const megabytes = (bytes: number): string => `${figure(bytes / 1e6)} MB`;
export const whole = (count: number): string => Math.round(count).toLocaleString('en-US');
export const times = (ratio: number): string => `${figure(ratio)}×`;

/** Starts a Markdown table, and returns a function that prints each row as soon as it is known. */
export function table(title: string, ...headings: string[]): (...cells: string[]) => void {
  const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}

/** A table of work done by a peer and by us. The function it returns takes the two times in nanoseconds. */
export function comparison(title: string): (work: string, peer: string, [theirs, ours]: number[]) => void {
  const row = table(title, 'Work', 'Against', 'Theirs', 'Ours', 'Faster by');
  return (work, peer, [theirs, ours]) => row(work, peer, time(theirs), time(ours), times(theirs / ours));
}
