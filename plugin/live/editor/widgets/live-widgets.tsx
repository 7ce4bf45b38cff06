import { useMemo, type ReactElement } from 'react';
import type { TextEditor } from '../adapter/text-editor.js';
import type { Widget } from '../types.js';
import { colorWidget } from './color-widget.js';
import { numberWidget } from './number-widget.js';
import { WidgetLayer } from './widget-layer.js';

export interface LiveWidgetsProps {
  editor: TextEditor;
  widgets?: readonly Widget[];
}

/** What a fence's `widgets` flag loads: the site's own widgets, and then the built-in ones. */
export default function LiveWidgets({ editor, widgets }: LiveWidgetsProps): ReactElement {
  const all = useMemo(() => [...(widgets ?? []), colorWidget, numberWidget], [widgets]);
  return <WidgetLayer editor={editor} widgets={all} />;
}
