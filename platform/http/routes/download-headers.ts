import type { AnswerHeaders } from './answer.js';

/**
 * Headers for bytes that somebody else wrote. A browser saves them instead of showing them, and if it is made to show
 * them anyway, the sandbox gives them an origin of their own and no scripts.
 */
export function downloadHeaders(filename: string, contentType: string): AnswerHeaders {
  const ascii = filename.replace(/[^ -~]|["\\%;]/gu, '_');
  const encoded = [...Buffer.from(filename)].map(percentEncode).join('');
  return {
    'content-type': contentType,
    'content-disposition': `attachment; filename="${ascii}"${ascii === filename ? '' : `; filename*=UTF-8''${encoded}`}`,
    'content-security-policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
  };
}

function percentEncode(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[\w.-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
