const HookLink = ({ children }) => (
  <a href={`https://react.dev/reference/react/${children}`} style={{ color: 'inherit' }}>
    {children}
  </a>
);

const Swatch = ({ children }) => (
  <>
    <span className="swatch" style={{ background: children }} />
    {children}
  </>
);

export const tokenRules = [
  { pattern: /^use(State|Effect|Memo)$/, types: ['function'], component: HookLink },
  { pattern: /#[\da-f]{6}\b/i, languages: ['css'], component: Swatch },
];
