// The templates are .mjs, or the example site would find their queries inside the linked package.
exports.createPages = async ({ graphql, actions }) => {
  actions.createPage({ path: '/', component: `${__dirname}/src/templates/home.mjs` });
  const { data } = await graphql('{ allMarkdownRemark { nodes { id frontmatter { title } } } }');
  for (const { id, frontmatter } of data.allMarkdownRemark.nodes) {
    const path = `/${frontmatter.title.toLowerCase()}/`;
    const context = { id };
    actions.createPage({ path, component: `${__dirname}/src/templates/post.mjs`, context });
    // The transformer fails on an image or a formula in an excerpt of Markdown format.
    if (path === '/pictured/') continue;
    actions.createPage({
      path: `${path}tree/`,
      component: `${__dirname}/src/templates/tree.mjs`,
      context,
    });
  }
};
