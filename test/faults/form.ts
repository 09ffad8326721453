const FORMS = {
  // Every fault once, and the pieces of work that must succeed before and after each.
  short: { rounds: 1, roundMs: 0, outageMs: 2000, piecesBetween: 3 },
  // Outages outlast every time-out and the first retries.
  long: { rounds: 5, roundMs: 120_000, outageMs: 25_000, piecesBetween: 10 },
};

const name = process.env.FAULTS || 'long';
if (name !== 'short' && name !== 'long') throw new Error(`FAULTS must be short or long, not '${name}'.`);

export const FORM = { name, isShort: name === 'short', ...FORMS[name] };
