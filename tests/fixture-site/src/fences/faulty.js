import * as React from 'react';

function Inner({ code }) {
  const [isClicked, setIsClicked] = React.useState(false);
  const side = typeof window === 'undefined' ? 'server' : 'browser';
  if (isClicked || code === `on the ${side}`) throw new Error('faulty on purpose');
  return <button onClick={() => setIsClicked(true)}>{code}</button>;
}

export default function Faulty({ code }) {
  return <Inner code={code} />;
}
