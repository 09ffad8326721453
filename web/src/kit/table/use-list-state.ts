import { useSearchParams } from 'react-router';

export type ListChange = Readonly<Record<string, string | undefined>>;

/**
 * A list's search, filters, order and page. They live in the address, under the API's own names, so that Back and a
 * copied link bring the same rows.
 * @param prefix Tells the lists of one screen apart.
 */
export function useListState(prefix = '') {
  const [parameters, setParameters] = useSearchParams();
  const get = (name: string) => parameters.get(prefix + name) ?? undefined;
  /** Any change but that of the page leads back to the first. */
  function change(changes: ListChange): void {
    // The router's own copy lags behind a change that was made just before.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries({ page: undefined, ...changes })) {
      if (value) next.set(prefix + name, value);
      else next.delete(prefix + name);
    }
    setParameters(next, { replace: true, preventScrollReset: true });
  }
  return { get, change, page: Math.max(1, Number.parseInt(get('page') ?? '') || 1) };
}

export type ListState = ReturnType<typeof useListState>;
