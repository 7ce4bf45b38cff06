import { Worker } from 'node:worker_threads';
import type { Run } from '../../../core/view/types.js';
import { OptionError } from '../../options/site-files.js';
import { workerFile } from '../../package.js';
import type { AnyThemeOption } from '../theme-option.js';
import type { Profile } from './profile.js';

export interface ThreadSetup {
  /** Where to look for Shiki. */
  directories: string[];
  theme: AnyThemeOption;
  cacheDirectory: string;
}

export type Request = 'profile' | [languageId: string, code: string];

/** An error loses its class and its `code` on the way between threads. */
export type Reply = { value: unknown } | { error: Error; code?: string; isOptionError: boolean };

/**
 * Shiki takes seconds to compile its grammars. In a thread it does so on another core, while
 * webpack gets on with the rest of the site. The thread starts with the first request.
 */
export class ShikiThread {
  private worker: Worker | undefined;
  /** In the order of their requests, which is that of the replies. */
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor(private readonly setup: ThreadSetup) {}

  profile(): Promise<Profile> {
    return this.ask('profile');
  }

  scan(languageId: string, code: string): Promise<Run[][]> {
    return this.ask([languageId, code]);
  }

  private async ask<Value>(request: Request): Promise<Value> {
    const worker = (this.worker ??= this.start());
    worker.ref();
    worker.postMessage(request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if ('value' in reply) return reply.value as Value;
    const { error, code, isOptionError } = reply;
    throw isOptionError ? new OptionError(error.message) : Object.assign(error, { code });
  }

  private start(): Worker {
    // As JSON, because a theme that a config has imported may be an object that cannot be cloned.
    const workerData = JSON.stringify(this.setup);
    const worker = new Worker(workerFile('compiler/highlighters/shiki'), { workerData });
    worker.on('message', (reply: Reply) => {
      this.waiting.shift()?.(reply);
      if (this.waiting.length === 0) worker.unref();
    });
    return worker.on('error', (error) => {
      this.worker = undefined;
      for (const settle of this.waiting.splice(0)) settle({ error, isOptionError: false });
    });
  }
}
