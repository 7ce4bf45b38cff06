import {
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { ToolbarGroups, ToolbarItem } from './types.js';

export interface Tool {
  label: string;
  icon: ReactNode;
  isPressed?: boolean;
  isDisabled?: boolean;
  /** Absent for a drop-down. */
  run?: () => void;
}

interface ToolbarProps {
  label: string;
  groups: ToolbarGroups;
  toolOf: (name: string) => Tool;
}

/** Moves the focus among `selector`'s matches for the two arrow keys given, Home and End. */
function moveFocus(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  back: string,
  forward: string,
): void {
  const items = Array.from(event.currentTarget.querySelectorAll<HTMLElement>(selector));
  const index = items.indexOf(event.target as HTMLElement);
  const target = { [back]: index - 1, [forward]: index + 1, Home: 0, End: -1 }[event.key];
  if (target === undefined || index < 0) return;
  event.preventDefault();
  items.at(target % items.length)?.focus();
}

/** Uses `aria-disabled`, as a `disabled` button cannot take the focus from the arrow keys. */
const actionOf = ({
  isDisabled,
  run,
}: Pick<Tool, 'isDisabled' | 'run'>): ComponentProps<'button'> =>
  isDisabled ? { 'aria-disabled': true } : { onClick: run };

const nameOf = (item: ToolbarItem): string => (typeof item === 'string' ? item : item.menu);

/** One tab stop, with the arrow keys inside. A command that is switched off has no button. */
export function Toolbar({ label, groups, toolOf }: ToolbarProps): ReactElement {
  const exists = (item: ToolbarItem): boolean =>
    typeof item === 'string' ? toolOf(item).run !== undefined : item.items.some(exists);
  const shown = groups.map((group) => group.filter(exists)).filter((group) => group.length);
  const [current, setCurrent] = useState(nameOf(shown[0]?.[0] ?? ''));

  return (
    <div
      className="gatsby-code-bar"
      role="toolbar"
      aria-label={label}
      onKeyDown={(event) => moveFocus(event, '[data-tool]', 'ArrowLeft', 'ArrowRight')}
    >
      {shown.map((group, index) => (
        <div key={index}>
          {group.map((item) => {
            const name = nameOf(item);
            const tool = toolOf(name);
            const button = {
              type: 'button',
              title: tool.label,
              'aria-label': tool.label,
              'data-tool': name,
              tabIndex: name === current ? 0 : -1,
              onFocus: () => setCurrent(name),
              children: tool.icon ?? tool.label,
            } as const;
            return typeof item === 'string' ? (
              <button key={name} {...button} aria-pressed={tool.isPressed} {...actionOf(tool)} />
            ) : (
              <Menu key={name} button={button} tools={item.items.filter(exists).map(toolOf)} />
            );
          })}
        </div>
      ))}
    </div>
  );
}

function Menu({
  button,
  tools,
}: {
  button: { title: string; children: ReactNode };
  tools: Tool[];
}): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const menu = list.current;
    if (!menu) return;
    const overhang =
      menu.getBoundingClientRect().right -
      menu.closest('[role=toolbar]')!.getBoundingClientRect().right;
    if (overhang > 0) menu.style.left = `${-overhang}px`;
    menu.querySelector('button')?.focus({ preventScroll: true });
  }, [isOpen]);

  const close = (): void => {
    setIsOpen(false);
    opener.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (isOpen && event.key === 'Escape') {
      event.stopPropagation();
      close();
    } else if (!isOpen && event.key === 'ArrowDown') {
      event.preventDefault();
      setIsOpen(true);
    } else {
      moveFocus(event, '[role=menuitem]', 'ArrowUp', 'ArrowDown');
    }
  };

  return (
    <span
      className="gatsby-code-menu"
      onKeyDown={onKeyDown}
      onBlur={(event) => !event.currentTarget.contains(event.relatedTarget) && setIsOpen(false)}
    >
      <button
        ref={opener}
        {...button}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      />
      {isOpen && (
        // Safari does not focus a clicked button, so the menu would close before the click.
        <div
          ref={list}
          role="menu"
          aria-label={button.title}
          onMouseDown={(event) => event.preventDefault()}
        >
          {tools.map(({ label, icon, isDisabled, run }) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              {...actionOf({
                isDisabled,
                run() {
                  close();
                  run?.();
                },
              })}
            >
              {icon}
              {label}
            </button>
          ))}
        </div>
      )}
    </span>
  );
}
