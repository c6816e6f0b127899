import { Dialog, Problems, remarksOf, useWords } from 'agon/sdk/ui';
import type { Remark } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';

interface FormProps {
  readonly title: string;
  readonly size?: number;
  readonly close: () => void;
  /** If it throws, the dialog stays open and shows the cause. */
  readonly submit: () => unknown;
  readonly children: ReactNode;
}

/** A dialog with boxes of its own. */
export function Form({ submit, children, ...dialog }: FormProps): ReactNode {
  const { t } = useWords();
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const apply = async (): Promise<void> => {
    try {
      await submit();
      dialog.close();
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
  };
  return (
    <Dialog {...dialog} action={t('action.apply')} onAction={() => void apply()}>
      {children}
      <Problems problems={remarks} />
    </Dialog>
  );
}
