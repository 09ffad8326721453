import { ConflictError, NotFoundError, type Variables } from '../../../api/v1/index.js';
import type { FormService } from '../../forms/form-service.js';

/** A key with a colon, such as `embedded:app:review.html`, names a form of another system, which cannot be checked. */
export const isOwnForm = (formKey?: string | null): formKey is string => !!formKey && !formKey.includes(':');

/** The variables to set. While a form is missing, as when its plug-in is stopped, nothing gets past it. */
export async function checkAgainstForm(
  forms: FormService,
  formKey: string | null | undefined,
  variables: Variables = {},
): Promise<Variables> {
  if (!isOwnForm(formKey)) return variables;
  return forms.validate(formKey, variables).catch((error: unknown) => {
    throw error instanceof NotFoundError
      ? new ConflictError(`The form '${formKey}' is not available. Is its plug-in running?`)
      : error;
  });
}
