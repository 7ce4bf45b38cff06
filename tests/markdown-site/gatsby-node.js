// The templates are in a dot folder, or the example site would find their queries inside the linked package.
exports.createPages = async ({ graphql, actions }) => {
  actions.createPage({ path: '/', component: `${__dirname}/.templates/home.js` });
  actions.createPage({ path: '/both/', component: `${__dirname}/.templates/both.js` });
  const { data } = await graphql('{ allMarkdownRemark { nodes { id frontmatter { title } } } }');
  for (const { id, frontmatter } of data.allMarkdownRemark.nodes) {
    const path = `/${frontmatter.title.toLowerCase()}/`;
    const context = { id };
    actions.createPage({ path, component: `${__dirname}/.templates/post.js`, context });
    // The transformer fails on an image or a formula in an excerpt of Markdown format.
    if (path === '/pictured/') continue;
    actions.createPage({
      path: `${path}tree/`,
      component: `${__dirname}/.templates/tree.js`,
      context,
    });
  }
};
