import type { EntitySeams } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const entitySeams: EntitySeams = {
  entityRegistry: {
    list: () => callHost('entityRegistry.list', {}),
    find: (entity) => callHost('entityRegistry.find', { entity }),
    customFields: (entity) => callHost('entityRegistry.customFields', { entity }),
    validateExt: (entity, ext, stored) => callHost('entityRegistry.validateExt', { entity, ext, stored }),
  },
  forms: {
    find: (id) => callHost('forms.find', { id }),
    validate: (id, submission) => callHost('forms.validate', { id, submission }),
  },
};
