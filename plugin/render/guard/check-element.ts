const EMPTY_TAGS =
  /^(?:area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const TAG_NAME = /^[a-z][\w:.-]*$/i;

/** Throws for an HTML element that React's server renderer would throw for. */
export function checkElement(tag: string, props: Record<string, unknown>): void {
  const { style, children, dangerouslySetInnerHTML: html, value, defaultValue } = props;
  const fail = (fault: string): never => {
    throw new Error(`<${tag}> ${fault}.`);
  };
  if (!TAG_NAME.test(tag)) fail('is not a valid tag');
  if (style != null && typeof style !== 'object') fail('needs an object as its `style`');
  if (EMPTY_TAGS.test(tag) && (children ?? html) != null) fail('cannot have content');
  if (html != null) {
    if (typeof html !== 'object' || !('__html' in html)) {
      fail('needs `dangerouslySetInnerHTML` in the form `{ __html }`');
    }
    if (children != null) fail('cannot have both children and `dangerouslySetInnerHTML`');
  }
  if (tag === 'textarea') {
    const hasManyChildren = Array.isArray(children) && children.length > 1;
    const hasTwoTexts = children != null && (value ?? defaultValue) != null;
    if (html != null || hasManyChildren || hasTwoTexts) fail('takes its text as `value`');
  }
}
