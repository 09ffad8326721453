/** The names in an `Accept-Encoding` header, but for those that it refuses with `q=0`. */
export function acceptedEncodings(header = ''): string[] {
  const entries = header.toLowerCase().replaceAll(' ', '').split(',');
  return entries.filter((entry) => !/;q=0(\.0*)?$/.test(entry)).map((entry) => entry.replace(/;.*/, ''));
}
