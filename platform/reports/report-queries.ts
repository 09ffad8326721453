import { Injectable } from '@nestjs/common';
import { findCall } from '../context/call-context.js';
import type { SelectedRows, Selection } from '../jrxml/index.js';
import type { DataAccess } from './data-access.js';
import { ReportConnections } from './feed/report-connections.js';
import { ReportFeeds, type Feed } from './feed/report-feeds.js';
import { RenderFailure } from './render-failure.js';

export interface QueryRequest extends Selection {
  readonly access: DataAccess;
}

/** Runs one query by the rules of a report's, without a report. */
@Injectable()
export class ReportQueries {
  constructor(
    private readonly feeds: ReportFeeds,
    private readonly connections: ReportConnections,
  ) {}

  /** @throws RenderFailure, ForbiddenError */
  async run({ access, ...selection }: QueryRequest): Promise<SelectedRows> {
    const feed = this.feeds.open({ access });
    const signal = findCall()?.signal;
    const work = () => select(feed, selection);
    return feed.isOutside ? this.connections.inTurn(signal, work) : this.connections.hold(feed.plugin, signal, work);
  }
}

async function select(feed: Feed, selection: Selection): Promise<SelectedRows> {
  const { ReportError, selectRows } = await import('../jrxml/index.js');
  try {
    return await selectRows(feed.session(), selection);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    const { cause, kind, message } = error;
    throw cause instanceof Error && feed.isForCaller(cause) ? cause : new RenderFailure(kind, message);
  } finally {
    await feed.stop();
  }
}
