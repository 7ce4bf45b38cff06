/* Tabs switch in the DOM, so that one script serves React's groups and those from Markdown. */
import { closest, keepInPlace, storedChoice } from '../dom/page.js';

const GROUP = '.gatsby-code-tabs';
const MAX_LABELS = 20;

/** The labels that the reader has chosen, the latest first. */
const chosenLabels = storedChoice('tabs', 'labels', (labels) =>
  Array.isArray(labels) ? labels.map(String) : undefined,
);

const tabsOf = (group: Element): HTMLElement[] =>
  Array.from(group.firstElementChild!.children) as HTMLElement[];
const panelsOf = (group: Element): Element[] => Array.from(group.children).slice(1);
const selectedIn = (group: Element): number =>
  tabsOf(group).findIndex((tab) => tab.getAttribute('aria-selected') === 'true');
// Not the tab's text, which a browser's translation changes.
const labelsOf = (group: Element): string[] => tabsOf(group).map((tab) => tab.dataset.label!);

/** Shows the tab that the reader last chose, and starts to listen. */
export function activateTabs(group: Element): void {
  showLabel(
    group,
    chosenLabels.get()?.find((label) => labelsOf(group).includes(label)),
  );
  document.addEventListener('click', onClick);
  document.addEventListener('keydown', onKeyDown);
  document.addEventListener('beforematch', onFound);
}

function show(group: Element, selected: number): void {
  tabsOf(group).forEach((tab, index) => {
    tab.setAttribute('aria-selected', String(index === selected));
    tab.tabIndex = index === selected ? 0 : -1;
  });
  panelsOf(group).forEach((panel, index) => {
    panel.toggleAttribute('data-inactive', index !== selected);
    // Find-in-page searches a panel that is hidden `until-found`. React cannot write that value.
    if (index !== selected && 'onbeforematch' in panel) panel.setAttribute('hidden', 'until-found');
    else panel.removeAttribute('hidden');
  });
  if (selected > 0) scrollToTab(tabsOf(group)[selected]!);
}

/** Unlike `scrollIntoView`, this moves the row of tabs alone, and never the page. */
function scrollToTab(tab: Element): void {
  const row = tab.parentElement!;
  const [inner, outer] = [tab.getBoundingClientRect(), row.getBoundingClientRect()];
  row.scrollLeft += Math.min(inner.left - outer.left, Math.max(inner.right - outer.right, 0));
}

function showLabel(group: Element, label: string | undefined): void {
  const [labels, selected] = [labelsOf(group), selectedIn(group)];
  // Two tabs may have one label.
  const index = labels[selected] === label ? selected : labels.indexOf(label!);
  show(group, index < 0 ? selected : index);
}

function select(group: Element, index: number): void {
  const [tab, label] = [tabsOf(group)[index]!, labelsOf(group)[index]!];
  const others = chosenLabels.get()?.filter((other) => other !== label) ?? [];
  chosenLabels.set([label, ...others].slice(0, MAX_LABELS));
  // Groups further up change their height too, which must not move this one.
  keepInPlace(tab, () => {
    show(group, index);
    for (const other of document.querySelectorAll(GROUP)) showLabel(other, label);
  });
  tab.focus();
}

function tabAt({ target }: Event): [group: Element, index: number] | undefined {
  const tab = closest(target, `${GROUP} > * > [role=tab]`);
  const group = tab && tab.closest(GROUP);
  return group ? [group, tabsOf(group).indexOf(tab)] : undefined;
}

function onClick(event: MouseEvent): void {
  const found = tabAt(event);
  if (found) select(...found);
}

function onKeyDown(event: KeyboardEvent): void {
  const [group, index = 0] = tabAt(event) ?? [];
  if (!group || event.altKey || event.metaKey) return;
  const count = tabsOf(group).length;
  const targets: Record<string, number> = {
    ArrowLeft: index + count - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: count - 1,
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  select(group, target % count);
}

/** Shows the panel in which find-in-page has a match. That is not stored, and other groups stay. */
function onFound({ target }: Event): void {
  const group = (target as Element).parentElement;
  if (group?.matches(GROUP)) show(group, panelsOf(group).indexOf(target as Element));
}
