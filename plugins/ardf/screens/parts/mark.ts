import type { CSSProperties } from 'react';
import type { RunnerLine } from '../../views/runners';

/** A stripe in the colour that the desk has marked the runner with. */
export const markStyle = ({ mark }: Pick<RunnerLine, 'mark'>): CSSProperties | undefined =>
  mark ? { boxShadow: `inset 5px 0 ${mark}` } : undefined;
