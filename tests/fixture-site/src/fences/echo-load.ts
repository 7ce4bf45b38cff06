import type { FenceLoad } from 'gatsby-plugin-code-fences';

const load: FenceLoad<unknown> = ({ code }) => {
  if (code === 'throw') throw new Error('no data');
  return code === 'hang' ? new Promise(() => {}) : { length: code.length, text: '</script>\u2028' };
};

export default load;
