import { ValidationError } from '../../../api/v1/index.js';
import type { Query } from './call-route.js';
import type { Operation, Parameter } from './operations.js';

/** The tool sets these itself. */
const NOT_FILTERS = ['limit', 'offset', 'format'];
const COMPARISON = /\.(gt|gte|lt|lte)$/;

export function filtersOf({ parameters }: Operation): Parameter[] {
  return parameters.filter(({ in: place, name = '' }) => place === 'query' && !NOT_FILTERS.includes(name));
}

/** A route ignores a parameter that it does not know, and an agent would take the whole list for the matches. */
export function refuseUnknownFilters(operation: Operation, filters: Query): void {
  // A plug-in's endpoint does not say what it takes.
  const isDescribed = operation.parameters.some((parameter) => parameter.in === 'query');
  const known = filtersOf(operation);
  const takes = (given: string) => {
    if (!isDescribed || given.startsWith('ext.')) return !NOT_FILTERS.includes(given);
    const field = given.replace(COMPARISON, '');
    return known.some(({ name, description }) => name === given || (name === field && description?.includes('.gte')));
  };
  const unknown = Object.keys(filters).find((name) => filters[name] !== undefined && !takes(name));
  if (unknown === undefined) return;
  const hint = isDescribed ? ` It takes ${known.map(({ name }) => name).join(', ') || 'no filter'}.` : '';
  throw new ValidationError(`This list does not take '${unknown}'.${hint}`);
}
