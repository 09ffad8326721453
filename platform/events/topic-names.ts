import type { Topic } from '../../api/v1/index.js';
import { matching } from '../http/index.js';

const WORDS = 'up to 200 letters, digits and _ - : in words joined by dots';

export const topicName = matching(
  /^(?=.{1,200}$)[\w:-]+(\.[\w:-]+)*$/,
  `${WORDS}, such as orders.sales-order.confirmed`,
);
export const topicPattern = matching(/^(?=.{1,200}$)([\w:-]+\.)*([\w:-]+|\*)$/, `${WORDS}, of which the last may be *`);

export function nameOf(topic: Topic | string): string {
  return typeof topic === 'string' ? topic : topic.name;
}

/** Every pattern that takes in the topic: for `a.b`, these are `*`, `a.*` and `a.b`. */
export function patternsMatching(topic: string): string[] {
  const words = topic.split('.');
  return [...words.map((_word, count) => [...words.slice(0, count), '*'].join('.')), topic];
}
