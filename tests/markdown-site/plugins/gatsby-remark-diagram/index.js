module.exports = ({ markdownAST }) => {
  for (const node of markdownAST.children) {
    if (node.lang !== 'boxes') continue;
    Object.assign(node, { type: 'html', value: `<figure class="diagram">${node.value}</figure>` });
  }
};
