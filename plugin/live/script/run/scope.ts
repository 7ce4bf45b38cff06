import * as React from 'react';
import { isComponent } from './outcome.js';

export type Scope = Readonly<Record<string, unknown>>;

const REACT_NAME = /^(?:use|[A-Z]|create|memo|forwardRef|lazy|cloneElement|isValid|start)/;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** Every name that the code may use. Components for HTML tags, such as `a`, are left out. */
export function namesInScope(components: Scope, scope: Scope, react: Scope = React): Scope {
  const fromReact = Object.entries(react).filter(([name]) => REACT_NAME.test(name));
  const named = Object.entries(components).filter(
    ([name, value]) => !/^[a-z\d]+$/.test(name) || !isComponent(value),
  );
  // A site's scope may pass on React's hooks, which must not undo our guards on them.
  const own = Object.entries(scope).filter(
    ([name, value]) =>
      !name.startsWith('use') || !(name in React) || value !== (React as Scope)[name],
  );
  return Object.fromEntries(
    [...fromReact, ...named, ...own].filter(
      ([name]) => IDENTIFIER.test(name) && !RESERVED.test(name),
    ),
  );
}
