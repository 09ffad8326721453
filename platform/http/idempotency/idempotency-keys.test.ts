import { expect, it } from 'vitest';
import { Pruner } from '../../pruning/pruner.js';
import { notesModule } from '../fixtures/notes.js';
import { BASE_MODULES, PASSWORD, useApp } from '../fixtures/open-app.js';

const { app, admin, anonymous, addUser, database } = await useApp([...BASE_MODULES, notesModule]);

const keyed = (key: string) => ({ 'idempotency-key': key });
const countNotes = async (text: string) => (await database.query('SELECT FROM note WHERE text = $1', [text])).length;

it('carries out 30 duplicates sent at once a single time, and answers them alike', async () => {
  const replies = await Promise.all(
    Array.from({ length: 30 }, () => admin.post('notes', { text: 'pay' }, keyed('pay'))),
  );
  expect(new Set(replies.map(({ status, text }) => `${status} ${text}`))).toEqual(new Set([`201 ${replies[0]!.text}`]));
  expect(replies.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(29);
  expect(await countNotes('pay')).toBe(1);
});

it('refuses the same key with another body or path, but not with the keys in another order', async () => {
  await admin.post('notes/echo', { a: 1, b: 2 }, keyed('same'));
  expect((await admin.post('notes/echo', { b: 2, a: 1 }, keyed('same'))).status).toBe(200);
  expect((await admin.post('notes/echo', { a: 1, b: 3 }, keyed('same'))).status).toBe(409);
  expect((await admin.post('notes/echo?x=1', { a: 1, b: 2 }, keyed('same'))).status).toBe(409);
});

it("keeps each user's keys apart", async () => {
  const clerk = await addUser('clerk', ['notes.write']);
  await admin.post('notes', { text: 'shared' }, keyed('shared'));
  await clerk.post('notes', { text: 'shared' }, keyed('shared'));
  expect(await countNotes('shared')).toBe(2);
});

it('frees the key of a request that failed', async () => {
  const send = () => admin.post('notes', { text: 'later', ending: 'conflict-once' }, keyed('later'));
  expect([(await send()).status, (await send()).status, (await send()).status]).toEqual([409, 201, 201]);
  expect(await countNotes('later')).toBe(1);
});

it('knows a form again under a new boundary, and tells it from one with other bytes', async () => {
  const send = (content: string) => {
    const form = new FormData();
    form.append('file', new Blob([content]));
    return admin.post('notes/form', form, keyed('form'));
  };
  expect((await send('one')).body.id).toBe((await send('one')).body.id);
  expect((await send('two')).status).toBe(409);
});

it('still tells two requests apart by their passwords', async () => {
  const send = async (password: string) =>
    (await admin.post('identity/users', { username: 'ada', password }, keyed('ada'))).status;
  expect([await send(PASSWORD), await send(PASSWORD), await send('another password')]).toEqual([201, 201, 409]);
});

it('stores neither tokens nor API keys', async () => {
  const login = await anonymous.post('auth/login', { username: 'admin', password: PASSWORD }, keyed('secret-1'));
  const first = await admin.post('auth/api-keys', { name: 'script' }, keyed('secret-2'));
  const again = await admin.post('auth/api-keys', { name: 'script' }, keyed('secret-2'));
  expect([login.status, first.status, again.status]).toEqual([200, 201, 409]);
  expect((await admin.get('auth/api-keys')).body).toHaveLength(1);
  expect(await database.query(`SELECT key, body FROM http__idempotency_key WHERE key LIKE 'secret%'`)).toEqual([
    { key: 'secret-2', body: null },
  ]);
});

it('refuses a key that is too long', async () => {
  expect((await admin.post('notes', { text: 'x' }, keyed('k'.repeat(256)))).status).toBe(400);
});

it('forgets a key after 24 hours, and not before', async () => {
  const send = () => admin.post('notes', { text: 'old' }, keyed('old'));
  const sendAtAge = async (age: string) => {
    await database.query(`UPDATE http__idempotency_key SET created_at = now() - $1::interval WHERE key = 'old'`, [age]);
    await app.get(Pruner).prune();
    await send();
    return countNotes('old');
  };
  await send();
  expect([await sendAtAge('23 hours'), await sendAtAge('25 hours')]).toEqual([1, 2]);
});
