/** Visible text, by the names in the docs. Each part of the plugin holds its own English. */
export type Labels = Readonly<Record<string, string | undefined>>;

/** Puts values in place of `{name}` in a label. */
export function fill(label: string, values: Record<string, string | number>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
