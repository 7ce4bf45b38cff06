import { createContext } from 'react';
import { labels } from '../site/labels.js';
import type { BlockSettings } from './types.js';

export const BlockContext = createContext<BlockSettings>({ labels });
