import { MDXProvider } from '@mdx-js/react';
import { Pre } from 'gatsby-plugin-code-fences';
import * as React from 'react';

export function LiveLayout({ children }) {
  const [mounts, setMounts] = React.useState(0);
  const [renders, setRenders] = React.useState(0);
  // A new `pre` remounts every block, as components defined inline do.
  const pre = React.useCallback((props) => <Pre {...props} key={mounts} />, [mounts]);
  const components = {
    pre,
    a: (props) => <a className="site-link" {...props} />,
    Provided: () => <i>provided</i>,
  };
  return (
    <MDXProvider components={components}>
      <button onClick={() => setRenders(renders + 1)}>Render again</button>
      <button onClick={() => setMounts(mounts + 1)}>Mount again</button>
      {children}
    </MDXProvider>
  );
}
