import { Link } from 'gatsby';
import { Code, FenceProvider, Pre } from 'gatsby-plugin-code-fences';
import { Editor } from 'gatsby-plugin-code-fences/editor';
import * as React from 'react';

const tokenRules = [
  { pattern: /echo/, types: ['keyword'], component: ({ children }) => <u>{children}</u> },
];

export default function Page() {
  const [count, setCount] = React.useState(0);
  const [text, setText] = React.useState("css`\n  top: 0;\n`;\n<p>\n  It's on\n</p>;\ngo();");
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
      <Code id="nested" language="md" code={`~~~ruby\ndef a; ${count} end\n~~~`} />
      <Code id="jsx" language="js" code="<p>It's // on</p>" />
      <div id="with-editor">
        <Editor aria-label="Script" language="js" value={text} onChange={setText} />
      </div>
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
