import { useState } from 'react';

/**
 * Gives the value of an earlier render for as long as the new one has the same JSON.
 * A first render, as in hydration, compares nothing.
 */
export function useUnchanged<Value extends object>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (kept === value || JSON.stringify(kept) === JSON.stringify(value)) return kept;
  keep(value);
  return value;
}
