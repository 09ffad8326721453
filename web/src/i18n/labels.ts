import i18next from 'i18next';

/** The first of these messages that exists. */
export function messageAmong(...keys: string[]): string | undefined {
  const key = keys.find((candidate) => i18next.exists(candidate));
  return key && i18next.t(key);
}

/** `widthMm`, `width_mm` and `WIDTH_MM` all give "Width mm". */
export function humanize(name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[_.-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/**
 * @param scope The entity or form, whose own `field.<scope>.<name>` comes first.
 * @param title What its schema calls it. One that only repeats the name does not hide a translation.
 */
export function fieldLabel(name: string, scope?: string, title?: string): string {
  const ownTitle = title === humanize(name) ? undefined : title;
  return messageAmong(`field.${scope}.${name}`) ?? ownTitle ?? messageAmong(`field.${name}`) ?? humanize(name);
}

/** What to call one of a field's fixed values, such as a status. */
export function valueLabel(value: string, field?: string): string {
  const isIdentifier = /^([A-Z]{4,}|[A-Z]+(_[A-Z]+)+|[a-z]{3,}|[a-z]+(_[a-z]+)+)$/.test(value);
  return messageAmong(`value.${field}.${value}`, `value.${value}`) ?? (isIdentifier ? humanize(value) : value);
}

export function entityLabel({ name, label }: { readonly name: string; readonly label?: string }): string {
  return messageAmong(`entity.${name}`) ?? label ?? humanize(name);
}

/** Picks from texts by language tag, as a custom field has them. */
export function inLanguage(texts: Readonly<Record<string, unknown>>, language: string): string | undefined {
  const text = texts[language] ?? texts[language.replace(/-.*/, '')] ?? texts.en ?? Object.values(texts)[0];
  return typeof text === 'string' ? text : undefined;
}
