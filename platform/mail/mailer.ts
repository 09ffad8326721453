import { hostname } from 'node:os';
import { Injectable } from '@nestjs/common';
import { isEmail } from 'class-validator';
import type { SendMailOptions } from 'nodemailer';
import { Settings } from '../settings/settings.js';
import { smtpOptionsOf } from './smtp-options.js';

export interface Mail {
  /** The same in each attempt. It makes the `Message-ID`, by which a mailbox can drop a second copy. */
  readonly id: string;
  /** Bare addresses. */
  readonly to: readonly string[];
  readonly subject: string;
  readonly text: string;
  readonly attachment?: { readonly filename: string; readonly contentType: string; readonly bytes: Uint8Array };
}

/** A mail that nobody got. */
export class MailFailure extends Error {
  constructor(
    reason: string,
    /** Trying again would fail in the same way. */
    readonly isPermanent: boolean,
  ) {
    super(reason);
  }
}

// A quoted local part may hold a line break or a comma, so it is refused although the standard allows it.
export const isMailAddress = (value: unknown): value is string =>
  typeof value === 'string' && !/["\s\p{Cc}]/u.test(value) && isEmail(value, { require_tld: false });

const oneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** Hands mail to the SMTP server of the settings, once. Retrying is up to the caller's job. */
@Injectable()
export class Mailer {
  constructor(private readonly settings: Settings) {}

  get isSetUp(): boolean {
    return this.settings.smtpUrl !== undefined;
  }

  /** Resolves to the addresses that the server refused while it took the others. @throws MailFailure */
  async send(mail: Mail): Promise<string[]> {
    const { smtpUrl } = this.settings;
    if (smtpUrl === undefined) throw new MailFailure('No mail server is set up: set VIBE_ERP_SMTP_URL.', false);
    if (!mail.to.every(isMailAddress)) throw new MailFailure('A recipient is not an e-mail address.', true);
    const { createTransport } = await import('nodemailer');
    try {
      const { rejected } = await createTransport(smtpOptionsOf(smtpUrl)).sendMail(this.compose(mail));
      return rejected.map(String);
    } catch (error) {
      const { message, code, responseCode = 0 } = error as Error & { code?: string; responseCode?: number };
      // A refused login is the operator's to mend, after which the mail can still go.
      throw new MailFailure(message, responseCode >= 500 && code !== 'EAUTH');
    }
  }

  private compose({ id, to, subject, text, attachment }: Mail): SendMailOptions {
    const from = this.settings.mailFrom ?? `vibe-erp@${hostname()}`;
    return {
      messageId: `<${id}@${/@([\w.-]+)>?\s*$/.exec(from)?.[1] ?? 'localhost'}>`,
      from,
      to: to.map((address) => ({ name: '', address })),
      subject: oneLine(subject),
      text,
      headers: { 'Auto-Submitted': 'auto-generated' },
      attachments: attachment && [
        {
          filename: oneLine(attachment.filename),
          contentType: attachment.contentType,
          content: Buffer.from(attachment.bytes),
        },
      ],
      disableFileAccess: true,
      disableUrlAccess: true,
    };
  }
}
