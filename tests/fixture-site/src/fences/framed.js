import * as React from 'react';

export default function Framed({ meta, children }) {
  return meta.framed ? <section className="framed">{children}</section> : children;
}
