import { attributeOf } from '../../core/info/attribute-of.js';
import { quote } from '../../core/problem.js';
import type { LiveFence } from '../fence/compile-fences.js';
import type { Post } from '../fence/post.js';
import type { Fence } from '../fence/read-fence.js';
import { RUNTIME_ALIAS } from '../package.js';
import { relativeSpecifier } from '../paths.js';
import { objectSource } from './syntax-tree.js';
import type { MdxPost } from './types.js';

/** Gatsby keeps these out of the server's bundle, and knows them by name. */
const EXTERNAL = /^react-dom\//;

const onDemand = (request: string): string => `()=>require(${JSON.stringify(request)})`;

/** Only the site can switch prerendering on. A fence can switch it off. */
export function wantsPrerender({ info, line }: Fence, post: Post): boolean {
  if (!post.settings.prerendersLive) return false;
  const value = String(attributeOf(info.meta, 'prerender') ?? true);
  if (!/^(?:true|false)$/i.test(value)) {
    const message = `${quote(value)} is no value for \`prerender\`. Write true or false.`;
    post.complain('warning', line, message);
  }
  return /^true$/i.test(value);
}

/**
 * The source of a live block's `Prerender`. Modules are required, so that they load under its guard,
 * and by their files, so that a package with two builds gives the one that the page imports.
 */
export function prerenderSource(
  fence: Fence,
  { isScript }: LiveFence,
  files: ReadonlyMap<string, string>,
  { post, host, module, directory }: MdxPost,
): string {
  const imports = Array.from(files, ([specifier, file]): [string, string] => {
    const request = EXTERNAL.test(specifier) ? specifier : relativeSpecifier(directory, file);
    host.noteLiveImport(request, post.locate(fence.line));
    return [specifier, onDemand(request)];
  });
  const sources = objectSource(
    {
      subject: onDemand(
        `${RUNTIME_ALIAS}/gatsby/prerender/${isScript ? 'script' : 'playground'}.js`,
      ),
      siteScope: isScript ? onDemand(`${RUNTIME_ALIAS}/live/site/live-scope.js`) : undefined,
      imports: objectSource(Object.fromEntries(imports)),
      moduleCache: 'require.cache',
    },
    { isIncluded: fence.isIncluded },
  );
  return `${module.importRuntime('gatsby/prerender/prerender', 'prerenderer')}(${sources})`;
}
