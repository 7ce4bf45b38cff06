import type { Parent, Root, RootContent } from 'mdast';

const isDemo = (node: RootContent): node is RootContent & Parent =>
  'name' in node && node.name === 'Demo';

/** Shows what stands inside `<Demo>` twice: as its source, and as its result. */
export function remarkDemo() {
  return (tree: Root, file: { toString(): string }): void => {
    for (const { children } of tree.children.filter(isDemo) as Parent[]) {
      const start = children[0]?.position?.start.offset;
      const end = children.at(-1)?.position?.end.offset;
      if (start === undefined) continue;
      const value = file.toString().slice(start, end);
      const meta = 'title="You write" noLineNumbers directives=false variables=false';
      children.unshift({ type: 'code', lang: 'md', meta, value });
    }
  };
}
