import { removeTemporaryFiles, saveBytes } from '../node/save.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function endCleanly(signal: NodeJS.Signals): void {
  // Another listener means that the process is to go on, as the editors' pipe does after SIGHUP.
  if (process.listenerCount(signal) > 1) return;
  removeTemporaryFiles();
  process.off(signal, endCleanly).kill(process.pid, signal);
}

/**
 * Saves a user's file atomically, and leaves no temporary file if a signal ends the process. The handlers are installed
 * at the first save, because with a handler Ctrl-C cannot interrupt a long computation. They then stay, because a
 * signal that arrives while a handler is being removed is lost.
 */
export function saveFile(bytes: Uint8Array, path: string): Promise<void> {
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(endCleanly)) process.on(signal, endCleanly);
  return saveBytes(bytes, path);
}
