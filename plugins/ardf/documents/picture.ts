// A route over the controls on a 500 m grid, as the figures that a template draws.

import { routeLabel } from '../race/course';
import type { Race } from '../race/race';
import { isLocated } from '../race/routes';
import type { Control, Position } from '../settings';

export interface Picture {
  readonly grid: string;
  readonly line: string;
  readonly marks: readonly { readonly x: number; readonly y: number; readonly label: string }[];
}

const GRID_METRES = 500;
const MOST_LINES = 40;

/** In a square of 100, north up; null without the coordinates. */
export function pictureOf({ settings }: Race, order: readonly Control[]): Picture | null {
  const { startPoint, finishPoint, controls } = settings;
  if (![startPoint, finishPoint, ...order].every(isLocated)) return null;
  const [start, finish] = [
    { ...startPoint, label: 'S' },
    { ...finishPoint, label: 'Z' },
  ];
  const points = [
    start,
    ...controls.map((each) => ({ ...each, label: routeLabel(each) })),
    finish,
  ].filter((point) => isLocated(point));
  const [easts, norths] = [
    points.map(({ east = 0 }) => east),
    points.map(({ north = 0 }) => north),
  ];
  const span = Math.max(1, ...[easts, norths].map((all) => Math.max(...all) - Math.min(...all)));
  const middle = (all: number[]): number => (Math.max(...all) + Math.min(...all)) / 2;
  const scaled = (metres: number): number => Math.round(500 + (metres * 860) / span) / 10;
  const at = ({ east = 0, north = 0 }: Position): { x: number; y: number } => ({
    x: scaled(east - middle(easts)),
    y: scaled(middle(norths) - north),
  });
  const lines = Array.from({ length: MOST_LINES }, (_, n) =>
    scaled((n - MOST_LINES / 2) * GRID_METRES),
  );
  return {
    grid: lines
      .filter((n) => n >= 0 && n <= 100)
      .map((n) => `M${n} 0V100M0 ${n}H100`)
      .join(''),
    line: [start, ...order, finish]
      .map(at)
      .map(({ x, y }) => `${x},${y}`)
      .join(' '),
    marks: points.map((point) => ({ ...at(point), label: point.label })),
  };
}
