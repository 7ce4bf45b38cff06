import { Children, useId, type ReactElement, type ReactNode } from 'react';
import { useStyles } from '../block/context.js';
import { activateTabs } from './switch-tabs.js';
import css from './tabs.css.js';

const onMount = (group: HTMLElement | null): void => void (group && activateTabs(group));

/** The markup of a group, with its first tab showing. `switch-tabs.ts` does the rest. */
export function Tabs({
  labels,
  children,
}: {
  labels: string[];
  children: ReactNode;
}): ReactElement {
  useStyles(css);
  const id = useId();
  return (
    // Other labels make another group, as React does not know which tab is showing.
    <div key={labels.join()} ref={onMount} className="gatsby-code-tabs">
      <div role="tablist">
        {labels.map((name, index) => (
          <button
            key={index}
            type="button"
            role="tab"
            id={`${id}tab${index}`}
            aria-controls={`${id}panel${index}`}
            aria-selected={index === 0}
            tabIndex={index === 0 ? 0 : -1}
            data-label={name}
          >
            {name}
          </button>
        ))}
      </div>
      {Children.toArray(children)
        .filter((child) => typeof child === 'object')
        .map((panel, index) => (
          <div key={index} data-inactive={index === 0 ? undefined : ''}>
            <div role="tabpanel" id={`${id}panel${index}`} aria-labelledby={`${id}tab${index}`}>
              <div className="gatsby-code-tab-name">{labels[index]}</div>
              {panel}
            </div>
          </div>
        ))}
    </div>
  );
}
