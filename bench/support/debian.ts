import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Makes sure of the files that Debian packages provide, installing them when run as root. */
export function requireDebian(filesByPackage: Record<string, string>): void {
  const missing = Object.keys(filesByPackage).filter((name) => !existsSync(filesByPackage[name]));
  if (missing.length === 0) return;
  const command = `apt-get update && apt-get install -y ${missing.join(' ')}`;
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) {
    console.error(`This benchmark needs Debian packages. As root, run: ${command}`);
    process.exit(2);
  }
  execSync(command, { stdio: ['ignore', 2, 2] });
}
