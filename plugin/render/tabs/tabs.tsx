import {
  Children,
  useId,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { useStyles } from '../block/use-styles.js';
import { chooseLabel, chosenLabels, NO_CHOICE, subscribe } from './chosen-tabs.js';
import css from './tabs.css.js';

export function Tabs({
  labels,
  children,
}: {
  labels: string[];
  children: ReactNode;
}): ReactElement {
  useStyles(css);
  const id = useId();
  const chosen = useSyncExternalStore(subscribe, chosenLabels, () => NO_CHOICE);
  // Tells apart two tabs with one label.
  const [ownIndex, setOwnIndex] = useState(0);
  const label = chosen.find((each) => labels.includes(each));
  const selected =
    label === undefined || labels[ownIndex] === label ? ownIndex : labels.indexOf(label);

  const select = (index: number, list: HTMLElement): void => {
    const tab = list.children[index] as HTMLElement;
    const { top } = tab.getBoundingClientRect();
    flushSync(() => {
      setOwnIndex(index);
      chooseLabel(labels[index]!);
    });
    // Groups further up change their height too, which must not move this one.
    scrollBy({ top: tab.getBoundingClientRect().top - top, behavior: 'instant' });
    tab.focus();
  };

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const last = labels.length - 1;
    const targets: Record<string, number> = {
      ArrowLeft: selected + last,
      ArrowRight: selected + 1,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    select(target % labels.length, event.currentTarget);
  };

  return (
    <div className="gatsby-code-tabs">
      <div role="tablist" onKeyDown={onKeyDown}>
        {labels.map((name, index) => (
          <button
            key={index}
            type="button"
            role="tab"
            id={`${id}tab${index}`}
            aria-controls={`${id}panel${index}`}
            aria-selected={index === selected}
            tabIndex={index === selected ? 0 : -1}
            onClick={(event) => select(index, event.currentTarget.parentElement!)}
          >
            {name}
          </button>
        ))}
      </div>
      {Children.toArray(children)
        .filter((child) => typeof child === 'object')
        .map((panel, index) => (
          <div
            key={index}
            role="tabpanel"
            id={`${id}panel${index}`}
            aria-labelledby={`${id}tab${index}`}
            data-inactive={index === selected ? undefined : ''}
          >
            <div className="gatsby-code-tab-name">{labels[index]}</div>
            {panel}
          </div>
        ))}
    </div>
  );
}
