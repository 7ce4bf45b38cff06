/** Pixels between a popup and the edge of the screen. */
const MARGIN = 8;

export interface OpenPopup {
  /** What it belongs to, in a block's code. */
  anchor: HTMLElement;
  box: HTMLElement;
}

/** One kind of popup, of which one is open at a time. It follows its anchor as the page moves. */
export class Popup {
  private opened: OpenPopup | undefined;

  constructor(
    private readonly role: 'tooltip' | 'dialog',
    private readonly className: string,
    /** Tells assistive technology that an anchor's popup has opened or closed. */
    private readonly markAnchor: (anchor: HTMLElement, isOpen: boolean) => void,
  ) {}

  /** Nothing once its page has gone. */
  get current(): OpenPopup | undefined {
    return this.opened?.box.isConnected ? this.opened : undefined;
  }

  /** The box inherits its styles from `parent`. `fill` gives it its content. */
  open(anchor: HTMLElement, parent: Element, fill: (box: HTMLElement) => void): HTMLElement {
    this.close();
    const box = document.createElement('div');
    box.className = `gatsby-code-floating ${this.className}`;
    box.tabIndex = -1;
    box.setAttribute('role', this.role);
    fill(box);
    parent.append(box);
    // In the top layer, nothing clips or covers it.
    box.popover = 'manual';
    box.showPopover?.();
    this.markAnchor(anchor, true);
    this.opened = { anchor, box };
    place(this.opened);
    document.addEventListener('scroll', this.follow, true);
    visualViewport?.addEventListener('resize', this.follow);
    return box;
  }

  close(): void {
    const closing = this.opened;
    if (!closing) return;
    // First, since removing a focused element sends events, whose listeners may call this again.
    this.opened = undefined;
    this.markAnchor(closing.anchor, false);
    closing.box.remove();
  }

  private readonly follow = ({ target }: Event): void => {
    const { opened } = this;
    if (!opened || (target instanceof Node && opened.box.contains(target))) return;
    if (!opened.anchor.isConnected) this.close();
    else if (isInView(opened.anchor)) place(opened);
    // Hidden and not closed, as a smooth scroll to an anchor starts with that out of view.
    else if (this.role === 'tooltip') opened.box.style.visibility = 'hidden';
    // A dialog would lose the focus to `visibility`.
    else Object.assign(opened.box.style, { opacity: 0, pointerEvents: 'none' });
  };
}

/** Puts a box above its anchor, or below where that has more room, and always within the screen. */
function place({ anchor, box }: OpenPopup): void {
  // The part of the page that shows, which a pinch makes smaller than the window.
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const above = top - offsetTop - MARGIN;
  const below = offsetTop + height - bottom - MARGIN;
  const { style, scrollTop } = box;

  style.maxHeight = style.visibility = style.opacity = style.pointerEvents = '';
  style.left = style.top = '0';
  style.setProperty('--_room', `${width - 2 * MARGIN}px`);
  const isAbove = box.offsetHeight <= above || above > below;
  style.maxHeight = `${Math.min(isAbove ? above : below, height - 2 * MARGIN)}px`;

  // In a browser with no top layer, a transformed ancestor moves the origin.
  const rect = box.getBoundingClientRect();
  const within = (wanted: number, start: number, room: number): number =>
    Math.max(Math.min(wanted, start + room - MARGIN), start + MARGIN);
  style.left = `${within(left, offsetLeft, width - rect.width) - rect.left}px`;
  style.top = `${within(isAbove ? top - rect.height : bottom, offsetTop, height - rect.height) - rect.top}px`;
  box.scrollTop = scrollTop;
}

/** Whether any of an anchor is on the screen, and within its block's scroll area. */
function isInView(anchor: Element): boolean {
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  const area = anchor.closest('pre')!.getBoundingClientRect();
  return (
    right > area.left &&
    left < area.right &&
    bottom > Math.max(area.top, 0) &&
    top < Math.min(area.bottom, innerHeight)
  );
}
