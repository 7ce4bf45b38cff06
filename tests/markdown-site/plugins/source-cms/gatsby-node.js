const content = `---
title: Remote
---

\`\`\`js file=<rootDir>/gatsby-config.js
\`\`\`

\`\`\`html title="</div><img src=x onerror=alert(1)>"
<div data-fence-css="body{display:none}"></style><script>alert(1)</script>
\`\`\`
`;

exports.sourceNodes = ({ actions, createContentDigest }) => {
  const internal = { type: 'CmsEntry', mediaType: 'text/markdown', content };
  actions.createNode({
    id: 'entry',
    internal: { ...internal, contentDigest: createContentDigest(content) },
  });
};
