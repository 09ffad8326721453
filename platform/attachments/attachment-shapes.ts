import { message } from '../../api/v1/index.js';
import { Field, instant, integer, matching, text, uuid } from '../http/index.js';

const FILE_NAME = matching(/^(?!\.\.?$)[^/\\\p{Cc}]{1,200}$/u, message('attachments.expected.name'));

export class Attachment {
  @Field(uuid()) id!: string;
  @Field(FILE_NAME) name!: string;
  @Field(integer({ min: 0, max: Number.MAX_SAFE_INTEGER })) size!: number;
  @Field(text({ max: 255 })) contentType!: string;
  @Field(instant()) createdAt!: string;
}

export class AttachmentName {
  @Field(FILE_NAME) name!: string;
}
