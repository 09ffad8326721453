import { expect, it } from 'vitest';
import { smtpOptionsOf } from './smtp-options.js';

it('sends a password to another machine only over verified TLS', () => {
  expect(smtpOptionsOf('smtp://books%40example.com:p%3Aw@mail.example.com')).toMatchObject({
    port: 587,
    auth: { user: 'books@example.com', pass: 'p:w' },
    requireTLS: true,
    tls: { rejectUnauthorized: true },
  });
  expect(smtpOptionsOf('smtps://127.0.0.1.example.com')).toMatchObject({
    port: 465,
    secure: true,
    tls: { rejectUnauthorized: true },
  });
});

it('asks no certificate of a relay on this machine', () => {
  expect(smtpOptionsOf('smtp://me:pw@[::1]:25')).toMatchObject({
    host: '::1',
    requireTLS: false,
    tls: { rejectUnauthorized: false },
  });
});
