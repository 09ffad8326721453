import { Group, Modal, type ModalProps } from '@mantine/core';
import { Suspense, useEffect, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Loading } from './states.js';

interface DialogProps extends Pick<ModalProps, 'size' | 'zIndex' | 'closeOnEscape'> {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, since that would lose what was typed. */
export function Dialog({ title, size = 'md', onClose, children, zIndex, closeOnEscape }: DialogProps) {
  const { t } = useTranslation();
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
  return (
    <Modal.Root
      opened
      {...{ size, onClose, zIndex, closeOnEscape }}
      closeOnClickOutside={false}
      padding="lg"
      radius="md"
      yOffset="10vh"
    >
      <Modal.Overlay backgroundOpacity={0.4} />
      <Modal.Content>
        <Modal.Header role="none">
          <Modal.Title>{title}</Modal.Title>
          <Modal.CloseButton aria-label={t('action.close')} />
        </Modal.Header>
        <Modal.Body>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}

export function DialogButtons({ children }: { children: ReactNode }) {
  return (
    <Group justify="end" gap="xs" mt="lg">
      {children}
    </Group>
  );
}
