import { Children, type PropsWithChildren } from 'react';

export function Demo({ children }: PropsWithChildren) {
  const [source, ...result] = Children.toArray(children);
  return (
    <div className="demo">
      {source}
      <p className="demo-label">Readers see</p>
      {result}
    </div>
  );
}
