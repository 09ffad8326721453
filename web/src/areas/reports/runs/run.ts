import type { Schemas } from '../../../api/client.js';

export type Run = Schemas['ReportRun'];

export const isUnderWay = ({ status }: Run) => status === 'QUEUED' || status === 'RUNNING';
