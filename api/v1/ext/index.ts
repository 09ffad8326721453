/** What the business modules offer each other: their facades and their events. */
export * from './catalog.js';
export * from './company.js';
export * from './finance.js';
export * from './inventory.js';
export * from './orders.js';
export * from './partners.js';
export * from './production.js';
export * from './quality.js';
export * from './report-library.js';
