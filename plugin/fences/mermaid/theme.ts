import type { MermaidConfig } from 'mermaid';
import type { BlockColors } from '../../index.js';

type Theme = Pick<MermaidConfig, 'theme' | 'themeVariables' | 'themeCSS'> & { background: string };

/** Mermaid's variables for greys, by how far each lies from the background towards white. */
const DARK_GREYS: [share: number, names: string][] = [
  [0, 'background pieStrokeColor pieOuterStrokeColor'],
  [0.04, 'clusterBkg compositeBackground altBackground attributeBackgroundColorEven rowEven'],
  [0.1, 'mainBkg nodeBkg primaryColor actorBkg labelBoxBkgColor stateBkg compositeTitleBackground'],
  [0.1, 'attributeBackgroundColorOdd rowOdd requirementBackground'],
  [0.16, 'edgeLabelBackground labelBackgroundColor relationLabelBackground noteBkgColor'],
  [0.16, 'secondaryColor activationBkgColor commitLabelBackground'],
  [0.3, 'clusterBorder gridColor taskBkgColor sectionBkgColor sectionBkgColor2'],
  [0.45, 'nodeBorder actorBorder actorLineColor labelBoxBorderColor noteBorderColor'],
  [0.9, 'noteTextColor commitLabelColor stateLabelColor'],
];

/** For slices, branches and sections, where the dark theme's own colours start with black. */
const SERIES_HUES = [215, 160, 30, 275, 345, 190, 95, 245, 10, 310, 50, 130];
const DARK_SERIES = SERIES_HUES.flatMap((hue, index): [string, string][] => {
  const colour = `hsl(${hue}, 45%, 34%)`;
  return [
    [`pie${index + 1}`, colour],
    [`cScale${index}`, colour],
    [`git${index}`, colour],
    [`gitBranchLabel${index}`, '#fff'],
  ];
});

/** Mermaid's light or dark theme. The dark one's greys would clash with a tinted block, so take its tint. */
export function themeFor({ isDark, background: given }: BlockColors): Theme {
  const usual = isDark ? 'rgb(30, 30, 30)' : 'rgb(255, 255, 255)';
  // With `theme: false`, a block may have no background.
  const background = given === 'rgba(0, 0, 0, 0)' ? usual : given;
  // Mermaid cannot read newer notations, such as `oklch()`.
  const base = background.startsWith('rgb') ? background : usual;
  // An XY chart paints its theme's background, which would hide the shadow that shows it scrolls.
  const themeCSS = `.background[fill="${isDark ? base : 'white'}"] { fill: none; }`;
  if (!isDark) return { background, theme: 'default', themeCSS };

  const greys = DARK_GREYS.flatMap(([share, names]) =>
    names.split(' ').map((name): [string, string] => [name, lighten(base, share)]),
  );
  return {
    background,
    theme: 'dark',
    themeVariables: Object.fromEntries([...greys, ...DARK_SERIES]),
    // A Sankey diagram multiplies its flows with the background, which makes them black.
    themeCSS: `${themeCSS} .link { mix-blend-mode: normal !important; }`,
  };
}

function lighten(rgb: string, share: number): string {
  const channels = rgb
    .match(/[\d.]+/g)!
    .slice(0, 3)
    .map(Number);
  return `rgb(${channels.map((value) => Math.round(value + (255 - value) * share)).join(', ')})`;
}
