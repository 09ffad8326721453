import { expect, it } from 'vitest';
import { isAccessToken, personOf } from './claims.js';

const person = (claims: object, groupsClaim = 'groups') => personOf({ sub: 'auth|42', iat: 1, ...claims }, groupsClaim);

it.each([
  ['groups', { groups: 'sales' }, ['sales']],
  ['groups', { groups: ['sales', 7] }, ['sales']],
  ['realm_access.roles', { realm_access: { roles: ['sales'] } }, ['sales']],
  ['realm_access.roles', { realm_access: null }, []],
  ['https://erp.test/groups', { 'https://erp.test/groups': ['sales'] }, ['sales']],
])('reads the claim %s of %j', (name, claims, groups) => expect(person(claims, name).groups).toEqual(groups));

it.each([
  [{ preferred_username: 'Zoë van Dam' }, 'Zoë-van-Dam'],
  [{ preferred_username: '!!', email: 'zoe@erp.test', email_verified: true }, 'zoe@erp.test'],
  [{ email: 'boss@erp.test', email_verified: 'false' }, 'auth-42'],
])('names a new user after %j', (claims, username) => expect(person(claims).username).toBe(username));

it.each([7, '', 'a\0b', 'x'.repeat(256)])('refuses the subject %j', (sub) => {
  expect(() => person({ sub })).toThrow('The subject must be');
});

it.each([
  ['at+jwt', { aud: 'web' }, true],
  ['JWT', { aud: 'web', typ: 'Bearer', nonce: 'n' }, true],
  [undefined, { aud: 'api' }, true],
  ['JWT', { aud: ['api', 'web'] }, false],
  ['JWT', { aud: 'api', nonce: 'n' }, false],
  ['JWT', { aud: 'api', typ: 'ID' }, false],
  ['logout+jwt', { aud: 'api' }, false],
  ['at+jwt', { aud: 'api', cnf: {} }, false],
])('takes a token of type %s with %j for an access token: %s', (typ, payload, expected) => {
  expect(isAccessToken({ protectedHeader: { alg: 'RS256', typ }, payload }, 'web')).toBe(expected);
});
