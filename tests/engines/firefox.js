import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';

/** Keeps Firefox's own services off the network. The tests use addresses, not names. */
const OFFLINE = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

export async function launchFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ?? ['/usr/bin/firefox-esr', '/usr/bin/firefox'].find(existsSync);
  if (!executablePath) {
    throw new Error('The tests need Firefox. Install it, or name it in FIREFOX_PATH.');
  }
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: OFFLINE,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, ...args) => page.evaluate(run, ...args),
    click: (selector) => page.click(selector),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
