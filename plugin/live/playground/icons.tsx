import type { ReactElement } from 'react';

const FRAME = 'M2 3h12v10H2z';
const LIST_LINES = 'M7 4h7M7 8h7M7 12h7';

const PATHS: Readonly<Record<string, string>> = {
  bold: 'M4.5 8h4a2.5 2.5 0 0 0 0-5h-4v10H9a2.5 2.5 0 0 0 0-5z',
  italic: 'M7 3h5M4 13h5M9.5 3l-3 10',
  strikethrough: 'M2 8h12M11 4.5C10 2 5 2.5 5 5.5M5 11.5c1 2.5 6 2 6-1',
  headings: 'M4 3v10M12 3v10M4 8h8',
  link: 'M6 10l4-4M7 4.5l1-1a3 3 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3 3 0 0 1 3.5 8l1-1',
  image: `${FRAME}M2 11l4-4 3 3 2-1.5 3 2.5M11 6h.01`,
  quote: 'M3 3v10M6.5 5H13M6.5 8H13M6.5 11H11',
  inlineCode: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  codeBlock: `${FRAME}M6.5 6.5 5 8l1.5 1.5M9.5 6.5 11 8 9.5 9.5`,
  bulletList: `${LIST_LINES}M2.5 4h1M2.5 8h1M2.5 12h1`,
  numberedList: `${LIST_LINES}M2.5 3.5l1-.5v3.5M2 9.5h2L2 13h2.2`,
  taskList: 'M9 5h5M9 11h5M2 5l1.5 1.5 2.5-3M2 11l1.5 1.5 2.5-3',
  insert: 'M8 3v10M3 8h10',
  table: `${FRAME}M2 7h12M8 3v10`,
  rule: 'M2 8h12',
  comment: 'M2 3h12v8H7l-3 3v-3H2z',
  undo: 'M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3',
  editView: 'M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8z',
  splitView: `${FRAME}M8 3v10`,
  previewView: 'M1.5 8C5 2.5 11 2.5 14.5 8 11 13.5 5 13.5 1.5 8zM8 7a1 1 0 1 0 .01 0',
  fullScreen: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
};

export function iconOf(name: string): ReactElement | undefined {
  return Object.hasOwn(PATHS, name) ? (
    <svg
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <path d={PATHS[name]} />
    </svg>
  ) : undefined;
}
