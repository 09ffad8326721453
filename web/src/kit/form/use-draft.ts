import { useState } from 'react';
import { ApiError } from '../../api/api-error.js';
import type { Row } from '../../api/client.js';
import { refreshRecords } from '../../api/query-client.js';
import { useUnsavedChanges } from '../unsaved-changes.js';
import { useSave } from '../use-action.js';
import { applyChanges, changesBetween, isSame } from './form-data.js';

export interface DraftOptions<Result> {
  /** As the server has it now, or the start of a new one. */
  readonly record: Row;
  /** @param changes Only what differs from the record, with the `version` that the user saw. */
  readonly onSave: (changes: Row, data: Row) => Promise<Result>;
  readonly done?: string;
  readonly onSuccess?: (result: Result) => void;
}

const BOOKKEEPING = ['version', 'updatedAt'];

/**
 * What the user is making of a record. If somebody else has changed it meanwhile, the save is refused and `overtaken`
 * names their fields. The form then has both people's changes, and the next save goes through.
 */
export function useDraft<Result>({ record, onSave, done, onSuccess }: DraftOptions<Result>) {
  const [edit, setEdit] = useState<{ base: Row; data: Row }>();
  const [overtaken, setOvertaken] = useState<string[]>();
  const isEditing = edit && (edit.base === record || !isSame(edit.base, edit.data));
  const { base, data } = isEditing ? edit : { base: record, data: record };
  const changes = changesBetween(base, data);
  const hasChanges = !isSame(base, data);
  const release = useUnsavedChanges(hasChanges);

  const save = useSave(
    async () => {
      setOvertaken(undefined);
      return onSave({ ...changes, version: base.version }, data).catch(async (error: unknown) => {
        if (isConflict(error)) await refreshRecords();
        throw error;
      });
    },
    {
      done,
      onSuccess(result) {
        release();
        onSuccess?.(result);
      },
    },
  );
  if (edit && !overtaken && isConflict(save.error) && record.version !== base.version) {
    setOvertaken(Object.keys(changesBetween(base, record)).filter((name) => !BOOKKEEPING.includes(name)));
    setEdit({ base: record, data: applyChanges(record, changes) });
  }

  function discard() {
    setEdit(undefined);
    setOvertaken(undefined);
    save.reset();
  }
  /** What was typed while the save was under way is still to be saved. */
  function keepLaterTyping(saved: Result) {
    const version = (saved as Row | undefined)?.version;
    setEdit((later) =>
      later && later.data !== data ? { base: { ...data, version }, data: { ...later.data, version } } : undefined,
    );
  }
  return {
    data,
    hasChanges,
    overtaken,
    error: overtaken ? null : save.error,
    isSaving: save.isPending,
    setData: (next: Row) => setEdit({ base, data: next }),
    save: () => void (save.isPending || save.mutate(undefined, { onSuccess: keepLaterTyping })),
    discard,
  };
}

const isConflict = (error: unknown) => error instanceof ApiError && error.status === 409;
