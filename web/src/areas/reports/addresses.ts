import { useParams } from 'react-router';

/** The address of one of a report's screens. */
export function reportAddress(screen: 'view' | 'manage' | 'edit', path: string): string {
  return `/reports/library/${screen}/${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** The report that the address names. */
export function useReportPath(): string {
  return useParams()['*'] ?? '';
}
