import { eventually } from './browser.js';
import { startGatsby } from './gatsby.js';
import { listen } from './serve.js';

const READY = { develop: /success Building development bundle/, serve: /You can now view/ };

/** Runs `gatsby develop` or `gatsby serve` on a free loopback port for as long as `work` takes. */
export async function withGatsbyServer(directory, command, work) {
  const { origin, close } = await listen(() => {});
  await close();
  const gatsby = startGatsby(directory, [command, '-H', '127.0.0.1', '-p', new URL(origin).port]);
  try {
    await eventually(() => expect(gatsby.output()).toMatch(READY[command]), 240_000);
    await work(origin, gatsby.output);
  } finally {
    await gatsby.stop();
  }
}
