export interface Point {
  readonly name: string;
  readonly bytes: number;
  readonly nanoseconds: number;
  readonly isOurs: boolean;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 400, 80, 690, 50, 345];
const MEGABYTES = [1, 10, 100, 1000];
const MICROSECONDS = [10, 100, 1000];
/** The time axis starts here, and spans so many powers of ten. */
const [LEAST_MICROSECONDS, TIME_SPAN] = [5, 2.5];

/** Both axes are logarithmic. */
export function drawChart(points: readonly Point[]): string {
  const x = (megabytes: number): number => Math.round(LEFT + ((RIGHT - LEFT) * Math.log10(megabytes)) / 3);
  const y = (microseconds: number): number =>
    Math.round(BOTTOM - ((BOTTOM - TOP) * Math.log10(microseconds / LEAST_MICROSECONDS)) / TIME_SPAN);
  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="#fff"/>`,
    `<text x="${LEFT}" y="28" font-size="15" font-weight="600">All matches within two edits in 82,765 words: lower left is better</text>`,
    ...MEGABYTES.flatMap((tick) => [
      `<path d="M${x(tick)} ${TOP}V${BOTTOM}" stroke="#e3e5e8"/>`,
      `<text x="${x(tick)}" y="${BOTTOM + 18}" text-anchor="middle" fill="#666">${tick} MB</text>`,
    ]),
    ...MICROSECONDS.flatMap((tick) => [
      `<path d="M${LEFT} ${y(tick)}H${RIGHT}" stroke="#e3e5e8"/>`,
      `<text x="${LEFT - 8}" y="${y(tick) + 4}" text-anchor="end" fill="#666">${tick} µs</text>`,
    ]),
    `<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 14}" text-anchor="middle" fill="#666">memory kept</text>`,
    ...points.flatMap(({ name, bytes, nanoseconds, isOurs }) => {
      const [across, down, colour] = [x(bytes / 1e6), y(nanoseconds / 1e3), isOurs ? '#0b7a5c' : '#59606b'];
      const label = across > RIGHT - 130 ? `x="${across - 11}" text-anchor="end"` : `x="${across + 11}"`;
      return [
        `<circle cx="${across}" cy="${down}" r="6" fill="${colour}"/>`,
        `<text ${label} y="${down + 4}" fill="${colour}">${isOurs ? 'lexomaton ' : ''}${name}</text>`,
      ];
    }),
  ];
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13"`;
  return `<svg ${frame}>\n${parts.join('\n')}\n</svg>\n`;
}
