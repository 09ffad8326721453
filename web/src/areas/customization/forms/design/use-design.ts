import { useStateHistory } from '@mantine/hooks';
import { useState } from 'react';
import { useUnsavedChanges } from '../../../../kit/unsaved-changes.js';
import type { Design } from './design.js';

/** The form that is being designed, with its steps to undo. */
export function useDesign(start: Design) {
  const [design, { set, back, forward }, { current, history }] = useStateHistory(start);
  const [saved, markSaved] = useState(design);
  const hasChanges = design !== saved;
  const release = useUnsavedChanges(hasChanges);
  return {
    design,
    hasChanges,
    markSaved,
    release,
    change: (changes: Partial<Design>) => set({ ...design, ...changes }),
    undo: current > 0 ? () => back() : undefined,
    redo: current < history.length - 1 ? () => forward() : undefined,
  };
}

export type DesignState = ReturnType<typeof useDesign>;
