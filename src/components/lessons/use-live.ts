import { useEffect, useState } from 'preact/hooks';

/** False until the island's script has arrived, so that no control looks ready and does nothing. */
export function useLive(): boolean {
  const [isLive, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  return isLive;
}
