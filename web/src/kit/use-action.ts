import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import i18next from 'i18next';
import { refreshRecords } from '../api/query-client.js';

interface ActionOptions<Result> {
  /** Told to the user afterwards. */
  readonly done?: string;
  readonly onSuccess?: (result: Result) => void;
}

export function notifyDone(message: string): void {
  notifications.show({ message, color: 'green', role: 'status', withCloseButton: false, withBorder: true });
}

export function notifyFailure({ message }: Error): void {
  const closeButtonProps = { 'aria-label': i18next.t('action.close') };
  notifications.show({ message, color: 'red', autoClose: 15_000, withBorder: true, closeButtonProps });
}

/** A change that a button makes. A refusal is shown as a notice. Either way the screen is read again. */
export function useAction<Result, Input = void>(
  act: (input: Input) => Promise<Result>,
  options: ActionOptions<Result> = {},
) {
  return useMutation({
    mutationFn: act,
    onSuccess: (result) => finish(result, options),
    onError(error) {
      notifyFailure(error);
      void refreshRecords();
    },
  });
}

/** As `useAction`, for a form, which shows the `error` itself. */
export function useSave<Result, Input = void>(
  save: (input: Input) => Promise<Result>,
  options: ActionOptions<Result> = {},
) {
  return useMutation({ mutationFn: save, onSuccess: (result) => finish(result, options) });
}

function finish<Result>(result: Result, { done, onSuccess }: ActionOptions<Result>): Promise<void> {
  if (done) notifyDone(done);
  onSuccess?.(result);
  return refreshRecords();
}
