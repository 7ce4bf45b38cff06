import { useEffect, useState } from 'react';

/** Follows `value` once it has stayed the same, and the reader has typed nothing, for a while. */
export function useSettled<Value>(value: Value, milliseconds: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (value === settled) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setSettled(value), milliseconds);
    };
    wait();
    // Typing over closing brackets changes no text, and a run in that gap would hold up the next key.
    addEventListener('beforeinput', wait, true);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeinput', wait, true);
    };
  }, [value, settled, milliseconds]);
  return settled;
}
