/** Milliseconds of CPU on the main thread, and the layout shift, from a first visit until all is quiet. */
export async function measureVisit(browser, url) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url, { waitUntil: 'networkidle' });
  const { metrics } = await session.send('Performance.getMetrics');
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  await page.close();
  const time = (metric) => metrics.find(({ name }) => name === `${metric}Duration`).value * 1000;
  return {
    total: time('Task'),
    script: time('Script'),
    layout: time('RecalcStyle') + time('Layout'),
    shift,
  };
}

/** Milliseconds from each key press, in the middle of a textarea, to the end of the frame that paints it. */
export async function measureTyping(browser, url, readySelector) {
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.locator(readySelector).first().waitFor();
  await page
    .locator('textarea')
    .first()
    .evaluate((textarea) => {
      const middle = textarea.value.indexOf('\n', textarea.value.length / 2);
      textarea.setSelectionRange(middle, middle);
      textarea.focus();
      window.delays = [];
      const onKey = ({ timeStamp }) =>
        requestAnimationFrame(() => {
          // A message posted during a frame arrives once that frame has been painted.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => window.delays.push(performance.now() - timeStamp);
          port2.postMessage(0);
        });
      addEventListener('keydown', onKey, true);
    });
  for (let line = 0; line < 8; line++)
    await page.keyboard.type(`\nconst value${line} = [1, 'two'];`, { delay: 80 });
  const delays = await page.evaluate(() => window.delays);
  await page.close();
  return delays;
}
