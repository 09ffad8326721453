import { Suspense } from 'react';
import type { FramePart } from './area.js';
import { AREAS } from './areas.js';

export function Slot({ name }: { name: FramePart['slot'] }) {
  const parts = AREAS.flatMap(({ frameParts = [] }) => frameParts).filter(({ slot }) => slot === name);
  return parts.map(({ component: Part }, index) => (
    <Suspense key={index}>
      <Part />
    </Suspense>
  ));
}
