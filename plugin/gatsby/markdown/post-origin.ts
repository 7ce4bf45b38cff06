import type { Node } from 'gatsby';
import type { PostOrigin } from '../../compiler/fence/post.js';
import type { CompileSettings } from '../../compiler/fence/types.js';
import { isInside, passesDotName } from '../../compiler/paths.js';

export function originOf(
  post: Node,
  parent: Node | undefined,
  { siteDirectory, fileRoot }: CompileSettings,
): PostOrigin {
  const file = parent?.internal.type === 'File' ? String(parent.absolutePath) : undefined;
  // Source plugins download a CMS's files into `.cache`, and say where from in `url`.
  const isOfSite =
    file !== undefined &&
    !parent?.url &&
    [siteDirectory, fileRoot].some((root) => isInside(root, file) && !passesDotName(root, file));
  const { title } = Object(post.frontmatter) as { title?: unknown };
  const name = typeof title === 'string' && title ? JSON.stringify(title.slice(0, 80)) : parent?.id;
  return {
    file: isOfSite ? file : undefined,
    name:
      typeof parent?.relativePath === 'string'
        ? parent.relativePath
        : `${parent?.internal.type} ${name}`,
    source: post.internal.content ?? '',
    isTrusted: false,
  };
}
