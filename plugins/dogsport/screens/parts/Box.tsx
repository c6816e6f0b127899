import { StoringBox } from 'agon/sdk/ui';
import type { ComponentProps, ReactNode } from 'react';

/** What is no number goes as typed, for the server to name. */
export const figure = (text: string): number | string =>
  /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : text;

export function Box({ className = '', ...box }: ComponentProps<typeof StoringBox>): ReactNode {
  return <StoringBox {...box} className={`dog-box ${className}`} />;
}
