import 'reflect-metadata';
import { expect, it } from 'vitest';
import { readSettings, type Settings } from '../settings/settings.js';
import { PluginTools } from './plugin-tools.js';
import { ToolChoice } from './tool-choice.js';
import { toolsOnOffer } from './tools/all-tools.js';

const namesWith = (settings: Settings) =>
  toolsOnOffer(new ToolChoice(settings), new PluginTools()).map(({ name }) => name);

it('offers a tool with any tag until the operator names some', () => {
  expect(new ToolChoice(readSettings({})).allows('shop__quote', ['sales'])).toBe(true);
  expect(new ToolChoice(readSettings({ VIBE_ERP_MCP_TAGS: 'stock' })).allows('shop__quote', ['sales'])).toBe(false);
});

it("leaves out just those of the server's own tools that are turned off by name", () => {
  const chosen = namesWith(readSettings({ VIBE_ERP_MCP_TAGS: 'stock', VIBE_ERP_MCP_DISABLED_TOOLS: 'delete_record' }));
  expect(namesWith(readSettings({})).filter((name) => !chosen.includes(name))).toEqual(['delete_record']);
});
