import { Injectable } from '@nestjs/common';
import { Settings } from '../settings/settings.js';

/** Which tools the operator lets agents have. One that is not allowed can be neither listed nor called. */
@Injectable()
export class ToolChoice {
  constructor(private readonly settings: Settings) {}

  allows(name: string, tags: readonly string[] = []): boolean {
    const { mcpEnabled, mcpDisabledTools, mcpTags } = this.settings;
    if (!mcpEnabled || mcpDisabledTools.includes(name)) return false;
    return tags.length === 0 || mcpTags.length === 0 || tags.some((tag) => mcpTags.includes(tag));
  }
}
