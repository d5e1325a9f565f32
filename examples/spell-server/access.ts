import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './request.js';

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

/** Keys are compared as hashes, since a constant-time comparison needs inputs of equal length. */
const hashOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Whether the server may start. Any caller can name any user, so a server that others can reach needs a key. */
export const mayListen = (host: string, apiKey: string): boolean => apiKey !== '' || LOOPBACK.test(host);

/** Throws unless the request has the key or, where there is no key, is addressed to this machine. */
export function checkAccess({ headers }: IncomingMessage, apiKey: string): void {
  if (apiKey !== '') {
    const given = /^Bearer +(.*)/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (!timingSafeEqual(hashOf(given), hashOf(apiKey)))
      throw new Refusal(401, 'Send the API key in the header "Authorization: Bearer KEY".');
  } else if (!LOOPBACK.test((headers.host ?? 'localhost').replace(/:\d+$/, ''))) {
    // A web page can point its own host name at 127.0.0.1, and would then be allowed to read the answers.
    throw new Refusal(403, 'Without an API_KEY, the server answers only to localhost or a loopback address.');
  }
}
