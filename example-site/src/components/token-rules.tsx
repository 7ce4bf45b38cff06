import type { TokenRule, TokenRuleProps } from 'gatsby-plugin-code-fences';

const HookLink = ({ children }: TokenRuleProps) => (
  <a href={`https://react.dev/reference/react/${children}`} style={{ color: 'inherit' }}>
    {children}
  </a>
);

const Swatch = ({ children }: TokenRuleProps) => (
  <>
    <span className="swatch" style={{ background: children }} />
    {children}
  </>
);

export const tokenRules: TokenRule[] = [
  { pattern: /^use(State|Effect|Memo)$/, types: ['function'], component: HookLink },
  { pattern: /#[\da-f]{6}\b/i, languages: ['css'], component: Swatch },
];
