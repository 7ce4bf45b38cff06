import * as React from 'react';
import Windowed from './windowed';

export default function Wrapped() {
  return <Windowed />;
}
