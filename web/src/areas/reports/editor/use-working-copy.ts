import { useEffect, useMemo, useState } from 'react';
import { useAccount } from '../../../account/account.js';
import { useUnsavedChanges } from '../../../kit/unsaved-changes.js';
import type { Entry } from '../managing/use-entry.js';

export interface FileText {
  readonly name: string;
  readonly text: string;
}

interface TouchedFile extends FileText {
  readonly storedText: string;
}

interface WorkingCopy {
  /** The version that the files were read from. */
  readonly baseVersion: number;
  readonly files: readonly TouchedFile[];
  /** Grows when the editors must start again from what is stored. */
  readonly generation: number;
}

const isChanged = ({ text, storedText }: TouchedFile) => text !== storedText;

/** The user's changes to a report's files. They stay in this browser until they are saved or discarded. */
export function useWorkingCopy({ path, version }: Entry) {
  const key = `vibe-erp.template-draft.${useAccount().id}.${path}`;
  const [recovered] = useState(() => recover(key));
  const [copy, setCopy] = useState<WorkingCopy>(recovered ?? { baseVersion: version, files: [], generation: 0 });
  const [isKept, setKept] = useState(true);
  const changed = useMemo(() => copy.files.filter(isChanged), [copy]);
  const startAgain = () => setCopy({ baseVersion: version, files: [], generation: copy.generation + 1 });
  if (changed.length === 0 && copy.baseVersion !== version) startAgain();

  useEffect(() => setKept(keep(key, { ...copy, files: changed })), [key, copy, changed]);
  useUnsavedChanges(changed.length > 0 && !isKept);

  function edit(file: TouchedFile) {
    setCopy((current) => {
      const { storedText } = current.files.find(({ name }) => name === file.name) ?? file;
      const others = current.files.filter(({ name }) => name !== file.name);
      return { ...current, files: [...others, { ...file, storedText }] };
    });
  }
  /** What was typed while the save was under way is still to be saved. */
  function markSaved(sent: readonly FileText[], savedVersion: number) {
    setCopy(({ files, baseVersion, generation }) => {
      const rebased = files.map((file) => ({
        ...file,
        storedText: sent.find(({ name }) => name === file.name)?.text ?? file.storedText,
      }));
      const hasOthersWork = baseVersion !== version;
      return hasOthersWork
        ? { baseVersion: savedVersion, files: rebased.filter(isChanged), generation: generation + 1 }
        : { baseVersion: savedVersion, files: rebased, generation };
    });
  }
  return {
    ...copy,
    changed,
    isRecovered: recovered === copy,
    /** Somebody has saved another version since the changes were begun. */
    isOvertaken: changed.length > 0 && copy.baseVersion !== version,
    edit,
    markSaved,
    discard: startAgain,
  };
}

export type Work = ReturnType<typeof useWorkingCopy>;

/** As the API takes unsaved files. */
export function draftOf([first, ...otherFiles]: readonly FileText[]) {
  return { name: first?.name, text: first?.text, otherFiles: otherFiles.map(({ name, text }) => ({ name, text })) };
}

function recover(key: string): WorkingCopy | undefined {
  try {
    const copy = JSON.parse(localStorage.getItem(key) ?? '') as WorkingCopy;
    return copy.files.some(isChanged) ? copy : undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser has no room for it. */
function keep(key: string, copy: WorkingCopy): boolean {
  try {
    localStorage.removeItem(key);
    if (copy.files.length > 0) localStorage.setItem(key, JSON.stringify(copy));
    return true;
  } catch {
    return false;
  }
}
