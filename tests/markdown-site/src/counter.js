import * as React from 'react';

export default function Counter({ data }) {
  const [count, setCount] = React.useState(data);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}
