import { listen } from './serve.js';

const error = (code, message) => ({ error: { code, message } });

/** Each reply that Bundlephobia documents, by package name. The figures are made up. */
const REPLIES = {
  blocked: [403, error('BlocklistedPackageError', 'This package is <b>blocked</b>')],
  missing: [404, error('PackageNotFoundError', "The package doesn't exist")],
  unbuildable: [500, error('BuildError', 'Failed to build')],
  limited: [429, 'Too Many Requests', { 'Retry-After': '300' }],
  outage: [502, '<html><body>Bad gateway</body></html>'],
  shapeless: [200, { name: 'shapeless', version: '1.0.0', size: 'big' }],
  bare: [200, { name: 'bare', version: '1.0.0', size: 10, gzip: 5 }],
  styled: [
    200,
    {
      name: 'styled',
      version: '1.0.0',
      size: 9,
      gzip: 8,
      assets: [
        { name: 'main', type: 'css', size: 9, gzip: 8 },
        { name: 'main', type: 'js', size: 700, gzip: 300 },
      ],
    },
  ],
};

function sizeReply(spec) {
  const [, name, version = '1.2.3'] = /^(@?[^@]+)(?:@(.+))?$/.exec(spec);
  const isHostile = name === '@mdx-js/react';
  const reply = {
    name,
    version,
    size: name.length * 4096,
    gzip: name.length * 1024,
    dependencyCount: 2,
    hasJSModule: name === 'react-live' ? false : 'index.mjs',
    description: isHostile ? 'Markup <img src=x onerror=alert(1)> stays text' : `About ${name}`,
    repository: isHostile ? 'javascript:alert(1)' : `git+https://example.com/${name}.git`,
  };
  return REPLIES[name.replace(/\d+$/, '')] ?? [200, reply];
}

function searchReply(address) {
  if (address === 'limited') return REPLIES.limited;
  return [200, address === 'nowhere' ? [] : [{ lat: '51.4769', lon: '-0.0005' }]];
}

/**
 * Plays Bundlephobia and Nominatim on loopback. A package whose name starts with `hang` gets no
 * reply. Replies pushed onto `next` are given first.
 */
export async function mockServices() {
  const state = { requests: [], next: [], isDown: false, mostAtOnce: 0 };
  let open = 0;
  const server = await listen((request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const spec = url.searchParams.get('package');
    state.requests.push({ url: request.url, spec, headers: request.headers, at: Date.now() });
    state.mostAtOnce = Math.max(state.mostAtOnce, ++open);
    response.on('close', () => open--);
    if (spec?.startsWith('hang')) return;

    const [status, body, headers] = state.isDown
      ? REPLIES.outage
      : (state.next.shift() ??
        (url.pathname === '/search' ? searchReply(url.searchParams.get('q')) : sizeReply(spec)));
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  return Object.assign(state, server);
}
