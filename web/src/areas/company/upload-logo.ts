import { request } from '../../api/client.js';

export const LOGO_TYPES = 'image/png,image/jpeg';

export function uploadLogo(file: File): Promise<unknown> {
  const body = new FormData();
  body.set('file', file);
  return request('PUT', '/company/logo', { body });
}
