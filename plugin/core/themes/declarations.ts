/** CSS values by property. */
export type Declarations = Map<string, string>;

/** The properties of text for which a bare number is no length. */
const UNITLESS = /^(?:--|opacity$|font-weight$|line-height$|tab-size$|z-index$|font-size-adjust$)/;

/** A theme's styles are React's, where `fontSize: 14` means 14px. */
export function declarationsOf(style: Readonly<Record<string, unknown>>): Declarations {
  const declarations: Declarations = new Map();
  for (const [name, value] of Object.entries(style)) {
    if (typeof value !== 'string' && typeof value !== 'number') continue;
    const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const unit = typeof value === 'number' && !UNITLESS.test(property) ? 'px' : '';
    // The sheet goes into a `style` element, which `</style` would end.
    if (value !== '') declarations.set(property, `${value}${unit}`.replace(/</g, '\\3c '));
  }
  return declarations;
}
