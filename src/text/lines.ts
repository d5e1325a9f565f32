/** The number of the line that an offset is in, counted from 1. A line ends with LF, CR or CRLF. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  for (let at = text.indexOf('\r'); at >= 0 && at < offset; at = text.indexOf('\r', at + 1))
    if (text[at + 1] !== '\n') line++;
  return line;
}
