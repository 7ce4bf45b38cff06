import { Link } from 'gatsby';
import type { PropsWithChildren } from 'react';
import './layout.css';

function switchTheme(): void {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
  localStorage.setItem('theme', dataset.theme);
}

export function Layout({ children }: PropsWithChildren) {
  return (
    <>
      <header className="masthead">
        <Link to="/">
          <span aria-hidden="true">```</span> Code fences
        </Link>
        <button type="button" onClick={switchTheme}>
          <span className="in-light">Dark mode</span>
          <span className="in-dark">Light mode</span>
        </button>
      </header>
      <main>{children}</main>
    </>
  );
}
