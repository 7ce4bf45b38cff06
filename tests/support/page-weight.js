import { gzipSync } from 'node:zlib';

/** The gzip bytes of everything that a first visit fetches, by path. `act` may go on to use the page. */
export async function pageWeight(browser, url, act) {
  const page = await browser.newPage();
  const bodies = [];
  page.on('response', (response) => {
    if (response.status() === 200)
      bodies.push(
        response.body().then((body) => [new URL(response.url()).pathname, gzipSync(body).length]),
      );
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  await act?.(page);
  const files = Object.fromEntries(await Promise.all(bodies));
  await page.close();
  return { files, total: Object.values(files).reduce((sum, bytes) => sum + bytes, 0) };
}
