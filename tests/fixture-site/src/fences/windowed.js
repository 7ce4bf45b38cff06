import * as React from 'react';

// As many browser libraries do.
window.addEventListener('resize', () => {});

export default function Windowed() {
  return <p>half loaded</p>;
}
