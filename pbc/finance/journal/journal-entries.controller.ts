import { Body, Controller, Get, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { JOURNAL_ENTRIES, JournalEntry, JournalReversal, NewJournalEntry } from './entry-shapes.js';
import { ManualEntries } from './manual-entries.js';

@Controller('finance/journal-entries')
export class JournalEntriesController {
  constructor(
    private readonly entries: ManualEntries,
    private readonly lists: Lists,
  ) {}

  @Get()
  @Requires('finance.entry.read')
  @DescribeList('List journal entries, the latest first', JOURNAL_ENTRIES)
  list(@Listing() request: ListRequest) {
    return this.lists.answer(JOURNAL_ENTRIES, request);
  }

  @Get(':id')
  @Requires('finance.entry.read')
  @Describe('Get a journal entry', JournalEntry)
  get(@Id() id: string) {
    return this.entries.get(id);
  }

  @Post()
  @Requires('finance.entry.post')
  @Describe('Post a manual journal entry', JournalEntry)
  post(@Body() entry: NewJournalEntry) {
    return this.entries.post(entry);
  }

  @Action(':id/reverse')
  @Requires('finance.entry.post')
  @Describe('Reverse a manual journal entry, and get the reversing one', JournalEntry)
  reverse(@Id() id: string, @Body() reversal: JournalReversal) {
    return this.entries.reverse(id, reversal);
  }
}
