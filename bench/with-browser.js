import { launchChromium } from '../tests/support/chromium.js';
import { serveSite } from '../tests/support/serve.js';

/** Gives `measure` a browser, and the origin at which each of these built sites is served. */
export async function withBrowser(directories, measure) {
  const [browser, ...servers] = await Promise.all([
    launchChromium(),
    ...directories.map((directory) => serveSite(directory)),
  ]);
  try {
    return await measure(
      browser,
      servers.map(({ origin }) => origin),
    );
  } finally {
    await Promise.all([browser, ...servers].map((each) => each.close()));
  }
}
