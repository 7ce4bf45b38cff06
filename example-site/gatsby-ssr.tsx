import type { RenderBodyArgs } from 'gatsby';

// Runs before the first paint, so that a reader who chose dark never sees a light page.
const chooseTheme = `
let saved;
try { saved = localStorage.getItem('theme'); } catch {}
document.documentElement.dataset.theme =
  saved ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
`;

export function onRenderBody({ setHtmlAttributes, setHeadComponents }: RenderBodyArgs): void {
  setHtmlAttributes({ lang: 'en' });
  setHeadComponents([
    <script key="theme" dangerouslySetInnerHTML={{ __html: chooseTheme }} />,
    <link key="icon" rel="icon" href="data:," />,
  ]);
}
