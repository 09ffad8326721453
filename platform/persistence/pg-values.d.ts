declare module 'pg/lib/utils.js' {
  const values: {
    /** A JavaScript value as PostgreSQL takes it for a parameter. */
    prepareValue(value: unknown): string | Buffer | null;
  };
  export default values;
}
