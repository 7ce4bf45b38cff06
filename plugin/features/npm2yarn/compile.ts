import { isOn, normaliseKey } from '../../core/info/meta.js';
import type { BuildStep } from '../compile.js';
import { NPM2YARN } from './index.js';
import { convertCommands, OTHER_MANAGERS } from './package-managers.js';

export const npm2yarnStep: BuildStep = {
  tabsOf({ info, code }) {
    if (!isOn(info.meta, NPM2YARN.names)) return undefined;
    const others = OTHER_MANAGERS.map((label) => {
      // An `id` may be on a page only once, and each tab needs one for links to its lines.
      const meta = Object.entries(info.meta).map(([key, value]): [string, typeof value] => [
        key,
        normaliseKey(key) === 'id' && value && value !== true ? `${value}-${label}` : value,
      ]);
      return {
        label,
        info: { ...info, meta: Object.fromEntries(meta) },
        code: convertCommands(code, label),
      };
    });
    return [{ label: 'npm', info, code }, ...others];
  },
};
