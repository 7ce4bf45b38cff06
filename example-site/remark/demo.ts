/** Shows what stands inside `<Demo>` twice: as its source, and as its result. */
export function remarkDemo() {
  return (tree, file) => {
    for (const node of tree.children) {
      if (node.name !== 'Demo') continue;
      const start = node.children[0].position.start.offset;
      const end = node.children.at(-1).position.end.offset;
      const value = String(file).slice(start, end);
      const meta = 'title="You write" noLineNumbers directives=false';
      node.children.unshift({ type: 'code', lang: 'md', meta, value });
    }
  };
}
