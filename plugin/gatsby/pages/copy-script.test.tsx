import { renderToStaticMarkup } from 'react-dom/server';
import { countRawCopyButtons, hideCopyButton } from '../../render/markdown/html-attributes.js';
import { copyScript } from './copy-script.js';

const button = <button type="button" className="gatsby-code-copy" />;

test('a button counts only where the page has it as raw HTML', () => {
  const raw = hideCopyButton(renderToStaticMarkup(button));
  const page = (
    <main>
      <div dangerouslySetInnerHTML={{ __html: raw + raw }} />
      <button hidden {...button.props} />
      <code>{raw}</code>
    </main>
  );
  expect(countRawCopyButtons(renderToStaticMarkup(page))).toBe(2);
});

test('a label cannot end the script', () => {
  const html = renderToStaticMarkup(copyScript(1, { copy: '</script><!--' }));
  expect(html.match(/<\/script|<!--/g)).toEqual(['</script']);
  expect(html).toContain(String.raw`"copy":"\u003c/script>\u003c!--"`);
});
