import { lazyPart, type Area } from '../../frame/area.js';

const FIELDS = { path: '/metadata/custom-fields', permission: 'metadata.custom-field.write' };
const ENTITIES = { path: '/metadata/entities', permission: 'metadata.entity.write' };
const FORMS = { path: '/forms', permission: 'forms.form.write' };
const TRANSLATIONS = { path: '/i18n/overrides', permission: 'i18n.override.read' };

export const area: Area = {
  menus: [FORMS, FIELDS, ENTITIES, TRANSLATIONS].map((menu, order) => ({ ...menu, order, section: 'Customization' })),
  routes: [
    { ...FIELDS, screen: lazyPart(() => import('./fields/field-list.js'), 'FieldList') },
    { ...ENTITIES, screen: lazyPart(() => import('./entities/entity-list.js'), 'EntityList') },
    {
      ...ENTITIES,
      path: '/metadata/entities/:name',
      screen: lazyPart(() => import('./entities/entity-page.js'), 'EntityPage'),
    },
    { ...FORMS, screen: lazyPart(() => import('./forms/form-list.js'), 'FormList') },
    { ...FORMS, path: '/forms/:id', screen: lazyPart(() => import('./forms/form-page.js'), 'FormPage') },
    { ...TRANSLATIONS, screen: lazyPart(() => import('./translations/translations.js'), 'Translations') },
  ],
};
