import type { ReactNode } from 'react';
import { withQuery } from '../api/client';
import { useWords } from './words';

export function QrCode({ text, size }: { text: string; size: number }): ReactNode {
  const { t } = useWords();
  const style = { padding: size / 10, background: '#fff', borderRadius: 6 };
  return (
    <img
      src={withQuery('/api/v1/barcode', { symbology: 'qrcode', text })}
      alt={t('field.symbology.options.qrcode')}
      width={size}
      height={size}
      style={style}
    />
  );
}
