import { createContext } from 'react';

interface FormSurroundings {
  /** The server's reasons, by the path of their field. */
  readonly errors: ReadonlyMap<string, string>;
  /** The entity or form whose messages label the fields. */
  readonly scope?: string;
}

export const FormContext = createContext<FormSurroundings>({ errors: new Map() });
