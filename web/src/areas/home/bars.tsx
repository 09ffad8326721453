import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { useFormat } from '../../i18n/use-format.js';
import classes from './home.module.css';
import { marksFor } from './scale.js';

/** Both charts are lists of their labels and figures, so a screen reader has all that the eye has. */
export interface Bar {
  readonly label: string;
  /** Only for the bar's length, so a float will do. */
  readonly size: number;
  readonly figure: string;
  readonly to: string;
  readonly tone?: 'faint' | 'warning' | 'danger';
}

const percent = (share: number) => `${100 * share}%`;

export function Columns({ bars }: { bars: readonly (Bar & { shortLabel: string })[] }) {
  const { number } = useFormat();
  const marks = marksFor(bars.map(({ size }) => size));
  const [lowest, highest] = [Math.min(...marks), Math.max(...marks)];
  const heightOf = (size: number) => percent(size / (highest - lowest));
  return (
    <div className={classes.plot}>
      <div className={classes.marks} aria-hidden>
        {marks.map((mark) => (
          <span key={mark}>{number(mark)}</span>
        ))}
      </div>
      <ol className={classes.columns} style={{ backgroundSize: `100% ${percent(1 / (marks.length - 1))}` }}>
        {bars.map(({ label, shortLabel, size, figure, to, tone }) => (
          <li key={label}>
            <Link to={to} aria-label={`${label}: ${figure}`}>
              <span
                className={classes.bar}
                data-tone={tone}
                style={{ bottom: heightOf(Math.min(size, 0) - lowest), height: heightOf(Math.abs(size)) }}
              >
                <span className={classes.tip}>{figure}</span>
              </span>
            </Link>
            <span className={classes.month} aria-hidden>
              {shortLabel}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

export function Rows({ bars }: { bars: readonly Bar[] }) {
  const longest = Math.max(1, ...bars.map(({ size }) => size));
  return (
    <ol className={classes.rows}>
      {bars.map(({ label, size, figure, to, tone }, index) => (
        <li key={index}>
          <Anchor component={Link} to={to} c="inherit" truncate title={label}>
            {label}
          </Anchor>
          <span className={classes.bar} data-tone={tone} style={{ width: percent(Math.max(size, 0) / longest) }} />
          <span className="figures">{figure}</span>
        </li>
      ))}
    </ol>
  );
}
