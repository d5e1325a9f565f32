// @ts-check
// Brings a checkout up to date, doing only what is missing. It runs before anything is installed, so it is plain
// JavaScript, and it writes only to standard error, which leaves standard output to the command that follows.
//   --build       also compiles dist/
//   --checks      also installs the tools that the package is checked with
//   --dictionary  also builds the data of examples/dictionary from WordNet
//   --peers       also installs the benchmarks' peers
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENGLISH = 'src/spell/en/data.generated.ts';
/** The build writes this file last. */
const BUILT = 'dist/DATA-LICENSES.txt';
const WORDNET = 'examples/dictionary/wordnet.generated.index';
const FINGERPRINT = 'src/cli/fingerprint.generated.ts';

/** @param {string} command @param {string} [cwd] @returns {void} */
function run(command, cwd = '.') {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path @returns {number} When the file, or the newest file in the folder, was changed. */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  return stats.isDirectory()
    ? Math.max(0, ...readdirSync(path).map((name) => changedAt(join(path, name))))
    : stats.mtimeMs;
}

/** @param {string} output @param {string[]} inputs @returns {boolean} */
const isOutdated = (output, inputs) => inputs.some((input) => changedAt(input) > changedAt(output));

/** @param {string} folder @returns {void} */
function install(folder) {
  /** @type {(path: string) => { version?: string, dependencies?: object, devDependencies?: object }} */
  const manifestIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) : {});
  const { dependencies, devDependencies } = manifestIn(folder);
  const wanted = Object.entries({ ...dependencies, ...devDependencies });
  // An alias, such as `npm:typescript@5.0.4`, has its version after the last @.
  const isCurrent = wanted.every(
    ([name, range]) => manifestIn(join(folder, 'node_modules', name)).version === range.split('@').pop(),
  );
  if (isCurrent) return;
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', folder);
}

/** Writes a digest of the source, so that the command line never reads a cache that other code or data made. @returns {void} */
function writeFingerprint() {
  const hash = createHash('sha256');
  for (const name of readdirSync('src', { recursive: true, encoding: 'utf8' }).sort())
    if (name.endsWith('.ts') && join('src', name) !== join(FINGERPRINT)) hash.update(readFileSync(join('src', name)));
  const text = `// A digest of the source.\nexport const FINGERPRINT: string = '${hash.digest('hex').slice(0, 32)}';\n`;
  if (existsSync(FINGERPRINT) && readFileSync(FINGERPRINT, 'utf8') === text) return;
  writeFileSync(`${FINGERPRINT}.${process.pid}`, text);
  renameSync(`${FINGERPRINT}.${process.pid}`, FINGERPRINT);
}

install('.');
if (process.argv.includes('--checks')) install('checks');
if (process.argv.includes('--peers')) install('bench');
const ENGLISH_INPUTS = ['src/dawg', 'src/io', 'src/spell/affixes', 'src/spell/dictionary', 'src/spell/hunspell'];
if (isOutdated(ENGLISH, [...ENGLISH_INPUTS, 'scripts', 'package-lock.json']))
  run('node --import tsx scripts/generate-english.ts');
writeFingerprint();
if (
  process.argv.includes('--build') &&
  isOutdated(BUILT, ['src', 'scripts', 'package.json', 'tsconfig.json', 'tsconfig.build.json'])
)
  run('node --import tsx scripts/build.ts');
if (process.argv.includes('--dictionary') && isOutdated(WORDNET, ['src/records', 'examples/dictionary/build-data.ts']))
  run('node --import tsx examples/dictionary/build-data.ts');
