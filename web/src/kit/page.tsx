import { Anchor, Box, Group, Text, Title, type MantineSpacing } from '@mantine/core';
import { Fragment, Suspense, useId, type ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './page.module.css';
import { Loading } from './states.js';

export interface Crumb {
  readonly label: string;
  readonly path?: string;
}

export interface PageProps {
  readonly title: string;
  /** What the screen belongs to, from the outside in. */
  readonly trail?: readonly Crumb[];
  readonly badge?: ReactNode;
  readonly description?: ReactNode;
  /** The primary one stands last. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, trail = [], badge, description, actions, children }: PageProps) {
  return (
    <div className={classes.page}>
      <title>{`${title} · vibe-erp`}</title>
      <Group justify="space-between" align="end" gap="sm">
        <div>
          <div className={classes.trail}>
            {trail.map(({ label, path }, index) => (
              <Fragment key={index}>
                {index > 0 && <span aria-hidden>/</span>}
                {path ? (
                  <Anchor component={Link} to={path} lh="inherit">
                    {label}
                  </Anchor>
                ) : (
                  <span>{label}</span>
                )}
              </Fragment>
            ))}
          </div>
          <Group gap="sm" mih={32}>
            <Title order={1} className={classes.title}>
              {title}
            </Title>
            {badge}
          </Group>
          {description && (
            <Text component="div" size="sm" c="dimmed">
              {description}
            </Text>
          )}
        </div>
        <Group gap="xs">{actions}</Group>
      </Group>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </div>
  );
}

interface PanelProps {
  readonly title?: string;
  readonly actions?: ReactNode;
  /** 0 around a table. */
  readonly padding?: MantineSpacing;
  readonly children: ReactNode;
}

export function Panel({ title, actions, padding = 'md', children }: PanelProps) {
  const id = useId();
  return (
    <section className={classes.panel} aria-labelledby={title && id}>
      {title && (
        <div className={classes.panelHeader}>
          <Title order={2} id={id}>
            {title}
          </Title>
          <Group gap="xs">{actions}</Group>
        </div>
      )}
      <Box p={padding}>{children}</Box>
    </section>
  );
}
