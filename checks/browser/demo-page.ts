// Opens the demo in Chromium, which is found on PATH or at $CHROMIUM. Tests share one server and one browser.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { withServer } from '../../test/support/server.js';

export const PHONE = { width: 390, height: 720 };
export const DESKTOP = { width: 1280, height: 800 };

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();

let running: ReturnType<typeof start> | undefined;

/** Starts the server and the browser, which both run until this process exits. */
function start() {
  return new Promise((resolve, reject) => {
    withServer('examples/demo/serve.ts', async (origin) => {
      const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
      resolve({ origin, browser });
      await once(browser, 'disconnected');
    }).catch(reject);
  });
}

/** Calls `use` with a fresh page, and with a function that gives the texts of a selector. An error in the page fails. */
export async function inDemo(use, options = {}) {
  running ??= start();
  const { origin, browser } = await running;
  const page = await browser.newPage({ viewport: DESKTOP, ...options });
  try {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    // The word pairs come after the page, and change the suggestions.
    const response = await page.goto(origin, { waitUntil: 'networkidle' });
    assert.match(response.headers()['content-security-policy'], /^default-src 'none'; script-src 'self';/);
    await page.waitForSelector('mark');
    await use(page, (selector) => page.locator(selector).allTextContents());
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
  }
}

/** Chooses files, given as an object from each name to its contents. */
export function chooseFiles(page, files) {
  const describe = ([name, contents]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });
  return page.setInputFiles('#file', Object.entries(files).map(describe));
}
