import { randomUUID } from 'node:crypto';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, it } from 'vitest';
import { Client } from '../../../test/harness/client.js';
import { useServer } from '../../../test/server.js';

// The tests play a proxy, which is how they come from several addresses.
const server = await useServer({ settings: { VIBE_ERP_TRUSTED_PROXIES: '127.0.0.1' } });
const { admin, anonymous } = server;

const PASSWORD = 'correct horse';
const logIn = (username: string, password = PASSWORD, address = '192.0.2.1') =>
  anonymous.post('auth/login', { username, password }, { 'x-forwarded-for': address });
const refresh = (refreshToken: string) => anonymous.post('auth/refresh', { refreshToken });
const statusWith = async (token: string) => (await new Client(server, token).get('auth/me')).status;
const times = <Result>(count: number, send: () => Promise<Result>) => Promise.all(Array.from({ length: count }, send));

async function newUser(username: string = randomUUID(), password = PASSWORD) {
  const { id } = (await admin.post('identity/users', { username, password })).body;
  const tokens = (await logIn(username, password)).body;
  return { id, username, ...tokens, client: new Client(server, tokens.accessToken) };
}

describe('logging in', () => {
  it('gives tokens for the name in any letter case and the password in any composition', async () => {
    await newUser('Zoë', 'crème brûlée'.normalize('NFC'));
    const reply = await logIn('ZOË', 'crème brûlée'.normalize('NFD'));
    expect(reply).toMatchObject({ status: 200, body: { tokenType: 'Bearer', expiresIn: 900 } });
    expect((await new Client(server, reply.body.accessToken).get('auth/me')).body).toMatchObject({
      username: 'Zoë',
      permissions: [],
    });
  });

  it('answers a wrong password, an unknown name and a disabled user alike', async () => {
    const [known, disabled] = [await newUser(), await newUser()];
    await admin.patch(`identity/users/${disabled.id}`, { enabled: false });
    for (const reply of [await logIn(known.username, 'wrong'), await logIn('nobody'), await logIn(disabled.username)]) {
      expect(reply.body).toMatchObject({ status: 401, message: 'The user name or the password is wrong.' });
    }
  });

  it('lets 30 right logins at once all succeed', async () => {
    const { username } = await newUser();
    expect((await times(30, () => logIn(username))).map(({ status }) => status)).toEqual(Array(30).fill(200));
  });

  it('keeps passwords as argon2id, and no secret in the clear or in the log', async () => {
    const { id, accessToken, refreshToken, client } = await newUser();
    const { key } = (await client.post('auth/api-keys', { name: 'script' })).body;
    const [{ stored }] = await server.sql(
      `SELECT concat(account, session, api_key) AS stored FROM identity__user account, identity__session session, identity__api_key api_key
       WHERE account.id = $1 AND session.user_id = $1 AND api_key.user_id = $1`,
      [id],
    );
    expect(stored).toContain('$argon2id$v=19$m=19456,t=2,p=1$');
    for (const secret of [PASSWORD, accessToken, ...refreshToken.split('.'), key]) {
      expect(stored + server.command.stdout).not.toContain(secret);
      expect(stored).not.toContain(Buffer.from(secret).toString('hex'));
    }
  });
});

describe('guessing', () => {
  it.each(['exists', 'does not exist'])('stops after ten tries, even sent at once, at a user who %s', async (kind) => {
    const username = kind === 'exists' ? (await newUser()).username : randomUUID();
    const replies = await times(25, () => logIn(username, 'guess', '198.51.100.1'));
    // Two passwords are checked at a time, so an eleventh may be under way when the tenth fails.
    expect(replies.filter(({ status }) => status === 401).length).toBeOneOf([10, 11]);
    const barred = await logIn(username, PASSWORD, '198.51.100.1');
    expect(barred.status).toBe(429);
    expect(Number(barred.headers.get('retry-after'))).toBeGreaterThan(0);
  });

  it('bars neither the user elsewhere, nor other users there, nor anyone for good', async () => {
    const [victim, other] = [await newUser(), await newUser()];
    await times(12, () => logIn(victim.username, 'guess', '198.51.100.2'));
    expect((await logIn(victim.username, PASSWORD, '203.0.113.9')).status).toBe(200);
    expect((await logIn(other.username, PASSWORD, '198.51.100.2')).status).toBe(200);
    await server.sql(`UPDATE security__failure_count SET expires_at = expires_at - interval '1 minute'`);
    expect((await logIn(victim.username, PASSWORD, '198.51.100.2')).status).toBe(200);
  });

  it('from many addresses or at many names bars new addresses, but not one that the user has logged in from', async () => {
    const [victim, other] = [await newUser(), await newUser()];
    await server.sql('DELETE FROM security__failure_count');
    await logIn(victim.username, 'guess', '198.51.100.3');
    await server.sql('UPDATE security__failure_count SET failures = 300');
    expect((await logIn(victim.username, PASSWORD, '198.51.100.4')).status).toBe(429);
    expect((await logIn(other.username, PASSWORD, '198.51.100.3')).status).toBe(429);
    expect((await logIn(victim.username)).status).toBe(200);
  });

  it('the current password with a stolen token is stopped too', async () => {
    const { client } = await newUser();
    const change = () =>
      client.post('auth/change-password', { currentPassword: 'guess', newPassword: 'a new password' });
    await times(10, change);
    expect((await change()).status).toBe(429);
  });
});

describe('a session', () => {
  it('goes on through a refresh, and ends if a used refresh token comes again', async () => {
    const first = await newUser();
    const second = (await refresh(first.refreshToken)).body;
    expect(await statusWith(second.accessToken)).toBe(200);
    await server.sql(`UPDATE identity__session SET rotated_at = now() - interval '6 seconds' WHERE user_id = $1`, [
      first.id,
    ]);
    expect((await refresh(first.refreshToken)).status).toBe(401);
    expect([await statusWith(second.accessToken), (await refresh(second.refreshToken)).status]).toEqual([401, 401]);
  });

  it('survives tabs that refresh at the same moment, and gives them all the same next token', async () => {
    const { refreshToken } = await newUser();
    const tabs = await Promise.all([1, 2, 3].map(async () => (await refresh(refreshToken)).body));
    expect(await Promise.all(tabs.map(({ accessToken }) => statusWith(accessToken)))).toEqual([200, 200, 200]);
    expect(new Set(tabs.map((tab) => tab.refreshToken)).size).toBe(1);
    expect((await refresh(tabs[0].refreshToken)).status).toBe(200);
  });

  it('gives no grace to a token older than the last one', async () => {
    const first = await newUser();
    const third = (await refresh((await refresh(first.refreshToken)).body.refreshToken)).body;
    expect([(await refresh(first.refreshToken)).status, await statusWith(third.accessToken)]).toEqual([401, 401]);
  });

  it('cannot be refreshed once it has expired', async () => {
    const { id, refreshToken } = await newUser();
    await server.sql('UPDATE identity__session SET expires_at = now() WHERE user_id = $1', [id]);
    expect((await refresh(refreshToken)).status).toBe(401);
  });

  it("ends at logout, and the user's other sessions do not", async () => {
    const { username, client, accessToken, refreshToken } = await newUser();
    const other = (await logIn(username)).body;
    expect((await client.post('auth/logout')).status).toBe(200);
    expect([await statusWith(accessToken), (await refresh(refreshToken)).status]).toEqual([401, 401]);
    expect(await statusWith(other.accessToken)).toBe(200);
  });

  it('is the only one left after it changes the password', async () => {
    const { username, client, accessToken } = await newUser();
    const other = (await logIn(username)).body;
    const change = (currentPassword: string) =>
      client.post('auth/change-password', { currentPassword, newPassword: 'battery staple' });
    expect((await change('wrong')).body).toMatchObject({ status: 400, message: 'currentPassword: is wrong' });
    expect((await change(PASSWORD)).status).toBe(200);
    expect([await statusWith(accessToken), await statusWith(other.accessToken)]).toEqual([200, 401]);
    expect([(await logIn(username)).status, (await logIn(username, 'battery staple')).status]).toEqual([401, 200]);
  });

  it('ends at once when its user is disabled, and does not come back with them', async () => {
    const { id, accessToken } = await newUser();
    await admin.patch(`identity/users/${id}`, { enabled: false });
    expect(await statusWith(accessToken)).toBe(401);
    await admin.patch(`identity/users/${id}`, { enabled: true });
    expect(await statusWith(accessToken)).toBe(401);
  });
});

describe('an access token', () => {
  const sign = (claims: object, key: Uint8Array) =>
    new SignJWT({ ...claims }).setProtectedHeader({ alg: 'HS256' }).sign(key);

  it('counts only if this installation signed it', async () => {
    const { accessToken, refreshToken } = await newUser();
    const claims = decodeJwt(accessToken);
    const respelt = accessToken.slice(0, -1) + String.fromCharCode(accessToken.charCodeAt(accessToken.length - 1) + 1);
    for (const token of [
      new UnsecuredJWT(claims).encode(),
      await sign(claims, new Uint8Array(64)),
      respelt,
      refreshToken,
      'x',
      'vek_x',
    ]) {
      expect(await statusWith(token), token).toBe(401);
    }
  });

  it('expires, even after it has been accepted', async () => {
    const [{ secret }] = await server.sql('SELECT secret FROM security__signing_key');
    const token = await sign({ ...decodeJwt(admin.token!), exp: Math.ceil(Date.now() / 1000) + 2 }, secret);
    expect(await statusWith(token)).toBe(200);
    await expect.poll(() => statusWith(token), { timeout: 20_000, interval: 250 }).toBe(401);
  });
});
