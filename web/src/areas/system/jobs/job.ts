import { useSuspenseQuery } from '@tanstack/react-query';
import { answer, api } from '../../../api/client.js';

export interface JobListProps {
  /** Of the handlers. */
  readonly keys: readonly string[];
}

/** The report library's runs and schedules are listed with the others, but are changed only on its own screens. */
export const isChangeable = (handlerKey: string) => !handlerKey.startsWith('vibeerp.reports.');

export function useHandlerKeys(): string[] {
  return useSuspenseQuery({ queryKey: ['job-handlers'], queryFn: () => answer(api.GET('/jobs/handlers')) }).data.keys;
}
