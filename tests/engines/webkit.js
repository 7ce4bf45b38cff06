import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { listen } from '../support/serve.js';

const KEYS = {
  Control: '\uE009',
  Backspace: '\uE003',
  Enter: '\uE007',
  ArrowRight: '\uE014',
  End: '\uE010',
};

function findMiniBrowser() {
  const found = readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find((file) => existsSync(file));
  if (!found) throw new Error('The tests need WebKit: install the package webkit2gtk-driver.');
  return found;
}

/** WebKitGTK, through its WebDriver server. It needs a display. */
export async function launchWebKit() {
  const binary = findMiniBrowser();
  const unused = await listen();
  await unused.close();
  const server = spawn('WebKitWebDriver', [`--port=${new URL(unused.origin).port}`], {
    stdio: 'ignore',
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });

  async function request(method, route, body) {
    const response = await fetch(unused.origin + route, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    for (let tries = 0; !(await request('GET', '/status').catch(() => false)); tries++) {
      if (tries === 100) throw new Error('WebKitWebDriver did not start.');
      await pause(100);
    }
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    const { sessionId } = await request('POST', '/session', { capabilities: { alwaysMatch } });
    session = `/session/${sessionId}`;
  } catch (error) {
    server.kill();
    throw error;
  }

  const post = (route, body = {}) => request('POST', session + route, body);
  const keyActions = (actions) =>
    post('/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });
  return {
    goto: (url) => post('/url', { url }),
    evaluate: (run, ...args) =>
      post('/execute/sync', { script: `return (${run})(...arguments)`, args }),
    async click(selector) {
      const element = await post('/element', { using: 'css selector', value: selector });
      await post(`/element/${Object.values(element)[0]}/click`);
    },
    press: (...keys) =>
      keyActions([...keys.map(key('keyDown')), ...keys.toReversed().map(key('keyUp'))]),
    type: (text) =>
      keyActions([...text].flatMap((each) => [key('keyDown')(each), key('keyUp')(each)])),
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(() => server.kill()),
  };
}
