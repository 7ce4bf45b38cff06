// Gatsby loads gatsby-node.mjs from 5.3 on. Earlier versions `require` "gatsby-node", and find this.
exports.onPreInit = ({ reporter }) => {
  const { version } = require('gatsby/package.json');
  reporter.panic(
    `gatsby-plugin-code-fences needs Gatsby 5.3 or later, but this site has ${version}: upgrade Gatsby and its plugins, or remove this plugin from gatsby-config.`,
  );
};
