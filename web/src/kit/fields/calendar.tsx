import '@mantine/dates/styles.css';
import 'dayjs/locale/de';
import 'dayjs/locale/zh-cn';
import { DatePicker } from '@mantine/dates';
import { useTranslation } from 'react-i18next';

export function Calendar({ day, onPick }: { day?: string; onPick: (day: string) => void }) {
  const { t, i18n } = useTranslation();
  const [next, previous] = [t('action.next'), t('action.previous')];
  return (
    <DatePicker
      locale={i18n.language.toLowerCase()}
      value={day ?? null}
      defaultDate={day}
      highlightToday
      hideOutsideDates
      weekendDays={[]}
      ariaLabels={{
        nextMonth: next,
        nextYear: next,
        nextDecade: next,
        previousMonth: previous,
        previousYear: previous,
        previousDecade: previous,
      }}
      onChange={(picked) => picked && onPick(picked)}
    />
  );
}
