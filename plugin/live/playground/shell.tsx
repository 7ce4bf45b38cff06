import {
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import type { LabelTable } from '../../core/labels.js';
import { BlockContext, useLabels, useStyles } from '../../render/block/context.js';
import { ErrorBoundary } from '../../render/guard/error-boundary.js';
import { BUILT_IN_COMMANDS } from '../editor/commands.js';
import { HistoryListener } from '../editor/surface.js';
import type { Command } from '../editor/types.js';
import { iconOf } from './icons.js';
import { PLAYGROUND_LABELS } from './labels.js';
import css from './playground.css.js';
import { Toolbar, type Tool } from './toolbar.js';
import type { ToolbarGroups } from './types.js';

const VIEWS = ['editView', 'splitView', 'previewView'];

/** How a default toolbar ends, whatever the language. */
export const COMMON_GROUPS: ToolbarGroups = [
  ['undo', 'redo'],
  [...VIEWS, 'fullScreen'],
];

/** The commands whose buttons have a use in text that cannot change. */
const READING_COMMANDS = ['find', 'expandSelection'];

interface ShellProps {
  /** What the preview shows. Deferred, so that a slow preview does not hold up typing. */
  text: string;
  preview: ComponentType<{ text: string }>;
  toolbar: ToolbarGroups;
  commands: ReadonlyMap<string, Command>;
  onCommand: (name: string) => void;
  isLocked?: boolean;
  status: ReactNode;
  /** The editor. */
  children: ReactNode;
}

/** The toolbar, the panes and the status line, inside the frame of `md live` or of `<Playground>`. */
export function Shell(props: ShellProps): ReactElement {
  const { text, preview: Preview, commands, status } = props;
  useStyles(css);
  const labels = useLabels(PLAYGROUND_LABELS);
  const translations = useContext(BlockContext).labels;
  const panes = useRef<HTMLDivElement>(null);
  const [layout, setLayout] = useState('splitView');
  const [isFullScreen, toggleFullScreen] = useFullScreen(panes);
  const preview = useMemo(() => <Preview text={text} />, [Preview, text]);

  const [canUndo, setCanUndo] = useState(false);
  const [canRedo, setCanRedo] = useState(false);
  const onHistory = useCallback((undo: boolean, redo: boolean) => {
    setCanUndo(undo);
    setCanRedo(redo);
  }, []);

  const toolOf = (name: string): Tool => {
    const command = commands.get(name);
    const tool = {
      // A site's own commands and menus have names that no table of ours knows.
      label: translations[name] ?? command?.label ?? (labels as LabelTable)[name] ?? name,
      icon: command?.icon ?? iconOf(name),
    };
    if (name === 'fullScreen') return { ...tool, isPressed: isFullScreen, run: toggleFullScreen };
    if (VIEWS.includes(name))
      return { ...tool, isPressed: layout === name, run: () => setLayout(name) };
    const isDisabled =
      (props.isLocked && !READING_COMMANDS.includes(name)) ||
      (command === BUILT_IN_COMMANDS.undo && !canUndo) ||
      (command === BUILT_IN_COMMANDS.redo && !canRedo);
    return { ...tool, isDisabled, run: command && (() => props.onCommand(name)) };
  };

  return (
    <>
      <Toolbar label={labels.toolbar} groups={props.toolbar} toolOf={toolOf} />
      <div ref={panes} className="gatsby-code-panes" data-view={layout}>
        <HistoryListener.Provider value={onHistory}>{props.children}</HistoryListener.Provider>
        <div className="gatsby-code-preview" tabIndex={isFullScreen ? 0 : undefined}>
          {/* A site's code may throw on half-typed text, which then shows as it is until it changes. */}
          <ErrorBoundary
            resetKey={text}
            fallback={<div style={{ whiteSpace: 'pre-wrap' }}>{text}</div>}
            onError={() => undefined}
          >
            {preview}
          </ErrorBoundary>
        </div>
      </div>
      {status !== undefined && <div className="gatsby-code-note">{status}</div>}
    </>
  );
}

/** Makes the block around `inner` cover the page, and the rest of the page inert, until Escape. */
function useFullScreen(inner: RefObject<HTMLElement | null>): [isOn: boolean, toggle: () => void] {
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    if (!isOn) return;
    const block = inner.current!.closest<HTMLElement>('.gatsby-code-block')!;
    const others: Element[] = [];
    let background = '';
    for (let node = block; node.parentElement; node = node.parentElement) {
      others.push(
        ...Array.from(node.parentElement.children).filter(
          (other) => other !== node && !other.hasAttribute('inert'),
        ),
      );
      const { backgroundColor } = getComputedStyle(node.parentElement);
      if (!backgroundColor.startsWith('rgba')) background ||= backgroundColor;
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') setIsOn(false);
    };

    // The preview has the page's background, which must now hide the page.
    block.style.setProperty('--_page', background || 'Canvas');
    block.dataset.fullScreen = '';
    // The top layer escapes the stacking and transforms of the site's layout.
    if (typeof block.showPopover === 'function') {
      block.popover = 'manual';
      block.showPopover();
    }
    // Last, so that a failure above cannot leave the page inert.
    others.forEach((other) => other.setAttribute('inert', ''));
    addEventListener('keydown', onKeyDown);
    return () => {
      others.forEach((other) => other.removeAttribute('inert'));
      const focused = document.activeElement as HTMLElement | null;
      delete block.dataset.fullScreen;
      block.removeAttribute('popover');
      focused?.focus();
      removeEventListener('keydown', onKeyDown);
    };
  }, [inner, isOn]);
  return [isOn, () => setIsOn(!isOn)];
}
