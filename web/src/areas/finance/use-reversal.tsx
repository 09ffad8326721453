import { useTranslation } from 'react-i18next';
import { lazyPart } from '../../frame/area.js';
import { useOperations } from '../../metadata/operations.js';
import type { NextAction } from '../flows/next-actions.js';
import type { Asking } from '../flows/route-dialog.js';

const RouteDialog = lazyPart(() => import('../flows/route-dialog.js'), 'RouteDialog');

interface Reversal extends Pick<Asking, 'onSuccess'>, Pick<NextAction, 'when' | 'rank'> {
  readonly route: string;
  readonly id: string;
  readonly name: string;
  /** The key of its label. `.hint` and `.done` follow it. */
  readonly words: string;
}

/** What is posted never changes: it is undone by an entry of its own, with a day and a reason. */
export function useReversal({ route, id, name, words, when, rank, onSuccess }: Reversal): NextAction {
  const { t } = useTranslation();
  const label = t(words);
  const wording = { title: `${label} · ${name}`, action: label, intro: t(`${words}.hint`), done: t(`${words}.done`) };
  return {
    label,
    when,
    rank,
    permission: useOperations()('POST', route)?.permission,
    dialog: (onClose) => (
      <RouteDialog
        {...wording}
        {...{ route, onSuccess, onClose }}
        record={{ id }}
        entity="Reversal"
        fields={['date', 'reason']}
        tone="danger"
      />
    ),
  };
}
