import path from 'node:path';
import { FEATURE_CHECKS } from './feature-checks.js';
import { typicalPage } from './posts.js';

/** Throws unless the typical page runs without errors, and shows the variant's features and no others. */
export async function prove(browser, origin, { variant, directory }) {
  const page = await browser.newPage({
    viewport: { width: 800, height: 1200 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  await page.goto(`${origin}/typical/`, { waitUntil: 'networkidle' });

  const fences = typicalPage();
  const blocks = page.locator('pre');
  const count = await blocks.count();
  if (count !== fences.length)
    throw new Error(`${variant.name} has ${count} blocks, not ${fences.length}.`);

  const fence = fences.find(({ language, title }) => title && /^(js|javascript)$/.test(language));
  const block = blocks.nth(fences.indexOf(fence));
  await block.hover();
  const screenshot = path.join(directory, 'screenshot.png');
  await page.screenshot({ path: screenshot });
  // Only a Copy button may wait for the pointer.
  await page.mouse.move(0, 0);

  for (const [feature, check] of Object.entries(FEATURE_CHECKS)) {
    const isShown = await check({ page, block, fence, fences });
    if (isShown !== variant.features.includes(feature))
      faults.push(`It ${isShown ? 'should not have' : 'lacks'} ${feature}.`);
  }
  await page.close();
  if (faults.length)
    throw new Error(`${variant.name} is not as described (${screenshot}):\n${faults.join('\n')}`);
}
