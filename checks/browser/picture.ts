// Renews the README's picture of the demo: npx tsx checks/browser/picture.ts
import { inDemo } from './demo-page.js';

await inDemo(
  async (page) => {
    // The first lookups are slow, so the picture shows the times of later ones.
    await page.locator('#text').press('Control+End');
    for (let round = 0; round < 10; round++) for (const key of ['Space', 'Backspace']) await page.keyboard.press(key);
    await page.locator('#search').pressSequentially('kingdom untied');
    const { y, height } = await page.locator('#results').boundingBox();
    await page.screenshot({ path: 'docs/demo.png', clip: { x: 0, y: 0, width: 900, height: y + height + 30 } });
  },
  { viewport: { width: 900, height: 900 }, deviceScaleFactor: 1.5 },
);
process.exit();
