import { useIntersection } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';

/** Far enough that Tab and the arrow keys always find the next row drawn. */
const NEAR = { rootMargin: '600px' };

/** A row of inputs is slow to draw, so in a long order it is an empty row until it comes near the screen. */
export function WhenNear({ isNeeded, children }: { isNeeded: boolean; children: ReactNode }) {
  const { ref, entry } = useIntersection<HTMLTableSectionElement>(NEAR);
  const [isDrawn, setDrawn] = useState(isNeeded);
  if (!isDrawn && (isNeeded || entry?.isIntersecting)) setDrawn(true);
  if (isDrawn) return children;
  return (
    <tbody ref={ref}>
      <tr>
        <td style={{ height: 'calc(var(--control-height) + 0.25rem)' }} />
      </tr>
    </tbody>
  );
}
