import { Link } from 'gatsby';
import { Code, FenceProvider, Pre } from 'gatsby-plugin-code-fences';
import * as React from 'react';

const tokenRules = [
  { pattern: /echo/, types: ['keyword'], component: ({ children }) => <u>{children}</u> },
];

export default function Page() {
  const [count, setCount] = React.useState(0);
  return (
    <>
      <Link to="/blocks/">Blocks</Link>
      <button onClick={() => setCount(count + 1)}>More</button>
      <Code
        id="bundled"
        className="mine"
        language="JS"
        title="a.js"
        highlight="2"
        code={`let a;\na = ${count}; // hide-line\n`}
      />
      <Code id="fetched" language="php" code={`<?php echo ${count}; ?>`} lineNumbers={false} />
      <FenceProvider tokenRules={tokenRules}>
        <Code id="ruled" language="php" code="<?php echo 1; ?>" />
      </FenceProvider>
      <Code id="own" language="ask" code="please go" />
      <Code id="diff" language="diff-js" code={'-let a\n+const a'} />
      <Code id="loading" code={undefined} />
      <Pre id="poem">Roses are red</Pre>
      <Pre>
        <code className="language-js">missed()</code>
      </Pre>
    </>
  );
}
