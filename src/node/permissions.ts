import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, type Stats } from 'node:fs';

const enum Mode {
  Group = 0o070,
  Others = 0o007,
}

/** Gives `to` the owner, group, mode and access control list of `from`, which it is about to replace. */
export function copyPermissions(from: string, { uid, gid, mode }: Stats, to: string): void {
  // Only root may give a file away, but anyone may choose a group that they belong to.
  const keepsGroup = succeeds(() => chownSync(to, uid, gid)) || succeeds(() => chownSync(to, -1, gid));
  if (process.platform === 'linux' && mode & (Mode.Group | Mode.Others)) copyAccessControlList(from, to);
  // Another group must not inherit the rights of the old one, so it gets no more than everyone else has.
  chmodSync(to, keepsGroup ? mode : mode & (~Mode.Group | ((mode & Mode.Others) << 3)));
}

/**
 * Under an ACL, the group bits of the mode are the most that any entry grants, so copying the mode alone would give all
 * of that to the group. Node has no call for ACLs, but GNU `cp` copies them. A system without it keeps only the mode.
 */
function copyAccessControlList(from: string, to: string): void {
  const cp = (...args: string[]): boolean => succeeds(() => execFileSync('/bin/cp', args, { stdio: 'ignore' }));
  if (!cp('--attributes-only', '--preserve=mode', '--', from, to) && existsSync(from) && cp('--version'))
    throw new Error(`${from} is unchanged, because its permissions could not be copied. Check that you may read it.`);
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
