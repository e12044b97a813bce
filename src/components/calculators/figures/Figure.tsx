import type { ComponentChildren, JSX } from 'preact';
import '../../../styles/drawings.css';
import { Sheet } from '../../drawings/kit.tsx';

/** A calculator's drawing, with the user's own figures on it. */
export function Figure({ caption, children }: { caption: string; children: ComponentChildren }): JSX.Element {
  return (
    <figure class="drawing">
      <Sheet description={caption}>{children}</Sheet>
      <figcaption><small>{caption}</small></figcaption>
    </figure>
  );
}
