export const RUN = 'reports.report.run';
export const EDIT = 'reports.library.edit';
export const SCHEDULE = 'reports.schedule.manage';
export const OVERSEE = 'reports.run.oversee';
