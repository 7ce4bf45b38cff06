import {
  useContext,
  useMemo,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { BlockContext } from '../block/context.js';
import type { BlockSettings } from '../block/types.js';
import { CustomFence } from './custom-fence.js';
import { RuledCode, TokenRulesContext } from './token-rules.js';
import type { FenceProps, TokenRule } from './types.js';

/**
 * The props of `<FenceProvider>`.
 *
 * @example
 * <FenceProvider fences={{ note: Note }} labels={{ copy: 'Kopieren' }}>{children}</FenceProvider>
 */
export interface FenceProviderProps {
  /** Components by language. They win over outer providers and over gatsby-config. */
  fences?: Readonly<Record<string, ComponentType<FenceProps>>>;
  /** Tried before those of outer providers. */
  tokenRules?: readonly TokenRule[];
  /** Translations for this part of the tree. */
  labels?: Readonly<Record<string, string>>;
  children?: ReactNode;
}

/** Registers fences, token rules and labels for the blocks inside it. */
export function FenceProvider({
  fences,
  tokenRules,
  labels,
  children,
}: FenceProviderProps): ReactElement {
  const outer = useContext(BlockContext);
  const outerRules = useContext(TokenRulesContext);
  const rules = useMemo(() => [tokenRules ?? [], outerRules].flat(), [tokenRules, outerRules]);

  // Inline props come anew at each render, and new labels make every block write its code again.
  const allLabels = useUnchanged({ ...outer.labels, ...labels });

  const settings = useMemo(
    (): BlockSettings => ({
      ...outer,
      labels: allLabels,
      CodeElement: rules.length ? RuledCode : undefined,
      intercept(block, content) {
        const ordinary = outer.intercept ? outer.intercept(block, content) : content;
        const [, Fence] =
          Object.entries(fences ?? {}).find(([name]) => name.toLowerCase() === block.language) ??
          [];
        if (!Fence) return ordinary;
        return (
          <WithoutFence language={block.language}>
            <CustomFence block={block} render={(props) => <Fence {...props} />}>
              {ordinary}
            </CustomFence>
          </WithoutFence>
        );
      },
    }),
    [outer, fences, allLabels, rules],
  );

  return (
    <BlockContext.Provider value={settings}>
      <TokenRulesContext.Provider value={rules}>{children}</TokenRulesContext.Provider>
    </BlockContext.Provider>
  );
}

/** Lets a fence's component render `<Code>` in its own language without endless recursion. */
function WithoutFence({
  language,
  children,
}: {
  language: string;
  children: ReactNode;
}): ReactElement {
  const outer = useContext(BlockContext);
  const settings = useMemo(
    (): BlockSettings => ({
      ...outer,
      intercept: (block, content) =>
        block.language === language ? content : outer.intercept?.(block, content),
    }),
    [outer, language],
  );
  return <BlockContext.Provider value={settings}>{children}</BlockContext.Provider>;
}

/**
 * Gives the value of an earlier render for as long as the new one has the same JSON.
 * A first render, as in hydration, compares nothing.
 */
function useUnchanged<Value extends object>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (kept === value || JSON.stringify(kept) === JSON.stringify(value)) return kept;
  keep(value);
  return value;
}
