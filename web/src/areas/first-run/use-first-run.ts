import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../account/account.js';
import { answer, api } from '../../api/client.js';
import { queryClient } from '../../api/query-client.js';
import { createStore } from '../../kit/store.js';

const PERMISSIONS = ['company.profile.read', 'company.profile.update', 'sample-company.load'];
const QUERY_KEY = ['first-run'];
const SKIPPED = 'vibe-erp.first-run-skipped';

const skipped = createStore(localStorage.getItem(SKIPPED) !== null);

export function skipFirstRun(): void {
  localStorage.setItem(SKIPPED, 'true');
  skipped.set(true);
}

/** Or the welcome would show once more, until the server has been asked again. */
export function endFirstRun(): void {
  queryClient.setQueryData(QUERY_KEY, false);
}

async function isUntouched(): Promise<boolean> {
  const { version } = await answer(api.GET('/company'));
  return version === 1 && (await answer(api.GET('/sample-company'))).available;
}

/** Whether to welcome an administrator to an installation that nobody has set up or used. Undefined until known. */
export function useFirstRun(): boolean | undefined {
  const can = useCan();
  const enabled = !skipped.useValue() && PERMISSIONS.every(can);
  const { data, isError } = useQuery({ queryKey: QUERY_KEY, queryFn: isUntouched, enabled });
  return enabled && !isError ? data : false;
}
