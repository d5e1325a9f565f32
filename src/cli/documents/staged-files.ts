import { join, relative } from 'node:path';
import type { Streams } from '../terminal.js';
import type { FileEntry } from './file-entry.js';
import { Git } from './git.js';
import { isUnreadFile } from './unread-files.js';

const REGULAR_FILE_MODE = /^100/;

/**
 * The files that the next commit adds or changes, with the content that it will give them. The environment is passed on
 * whole, since `git commit -a` tells its hook there which index is being committed.
 */
export function stagedFiles(env: Streams['env']): FileEntry[] {
  const top = new Git(process.cwd(), env)
    .run(['rev-parse', '--show-toplevel'])
    .toString()
    .replace(/\r?\n$/, '');
  const git = new Git(top, env);
  const fields = git.fields(['diff', '--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--diff-filter=AMT']);
  // Each change is two fields: `:OLD_MODE NEW_MODE OLD_HASH NEW_HASH STATUS`, and the name.
  const changes = Array.from({ length: fields.length / 2 }, (_, index) => {
    const [, mode, , hash] = fields[2 * index].split(' ');
    return { mode, hash, name: fields[2 * index + 1] };
  }).filter(({ mode, name }) => REGULAR_FILE_MODE.test(mode) && !isUnreadFile(name));
  const attributes = git.attributesOf(
    changes.map(({ name }) => name),
    '--cached',
  );
  return changes.map(({ hash, name }, index) => {
    let content: Uint8Array | undefined;
    return {
      path: relative('.', join(top, name)),
      folder: top,
      ...attributes[index],
      readStaged: () => (content ??= git.run(['cat-file', 'blob', hash])),
    };
  });
}
