import { attributeOf } from '../../core/info/attribute-of.js';
import { quote } from '../../core/problem.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';

/** Says so when links cannot reach a block by its `id`. */
export function checkId({ info, line }: Fence, post: Post): void {
  const id = attributeOf(info.meta, 'id');
  // A bare `id` may be a word of the title.
  if (id === '' || (id === true && !info.looseWords)) {
    post.complain('notice', line, '`id` has no value. Write a name, such as id=setup.');
  }
  if (!id || id === true) return;
  if (!post.linesOfIds.has(id)) post.linesOfIds.set(id, line);
  // The tabs of an `npm2yarn` fence share its line.
  else if (post.linesOfIds.get(id) !== line) {
    const other = post.locate(post.linesOfIds.get(id));
    post.complain(
      'notice',
      line,
      `The block at ${other} has the id ${quote(id)} too, and links lead only to the first. Rename one.`,
    );
  }
}
