import { COPY_BUTTON, FRAME_CSS, NUMBER_STYLE, ownPre } from './own-pre.js';

const highlighted = (lineNumber = '') => `
  <Highlight code={code} language={className.replace('language-', '')} theme={themes.nightOwl}>
    {({ style, tokens, getLineProps, getTokenProps }) => (
      <pre style={style}>
        {tokens.map((line, row) => (
          <div key={row} {...getLineProps({ line })}>
            ${lineNumber}
            {line.map((token, index) => <span key={index} {...getTokenProps({ token })} />)}
          </div>
        ))}
      </pre>
    )}
  </Highlight>`;

export const BARE_RENDERER_FILES = ownPre(`
  import { Highlight, themes } from 'prism-react-renderer';
  function Pre({ children: { props: { children, className = '' } } }) {
    const code = children.trimEnd();
    return (${highlighted()});
  }`);

/** Numbers, and the shell grammar that it does not bundle, are added as its README shows. */
export const RENDERER_FILES = ownPre(
  `import { Highlight, Prism, themes } from 'prism-react-renderer';
  globalThis.Prism = Prism;
  require('prismjs/components/prism-bash');
  ${COPY_BUTTON}
  function Pre({ children: { props: { children, className = '', title } } }) {
    const code = children.trimEnd();
    return (
      <figure>
        {title && <figcaption>{title}</figcaption>}
        <CopyButton getText={() => code} />
        ${highlighted('<span className="line-number">{row + 1}</span>')}
      </figure>
    );
  }`,
  `${FRAME_CSS} .line-number { ${NUMBER_STYLE} user-select: none; }`,
);

/** MDX gives a component nothing of the info string but the language, unless a plugin does. */
export const TITLE_AS_PROP = `() => function visit(node) {
  const title = node.tagName === 'code' && /title="(.+)"/.exec(node.data?.meta)?.[1];
  if (title) node.properties.title = title;
  node.children?.forEach(visit);
}`;
