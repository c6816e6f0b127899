import type { ReactNode } from 'react';
import type { Diagram as Position } from '../../ballot/position';

export function Diagram({ position, label }: { position: Position; label: string }): ReactNode {
  return (
    <svg className="draughts-diagram" viewBox="-0.5 -0.1 8.6 8.6" role="img" aria-label={label}>
      <rect width={8} height={8} className="light" />
      {position.squares.map(({ x, y }) => (
        <rect key={`${x} ${y}`} x={x} y={y} width={1} height={1} className="dark" />
      ))}
      {position.pieces.map(({ x, y, white, king }) => (
        <g key={`${x} ${y}`} className={white ? 'white' : 'black'}>
          <circle cx={x + 0.5} cy={y + 0.5} r={0.39} />
          {king && <circle cx={x + 0.5} cy={y + 0.5} r={0.17} className="crown" />}
        </g>
      ))}
      {[...'abcdefgh'].map((file, at) => (
        <g key={file}>
          <text x={at + 0.5} y={8.38}>
            {file}
          </text>
          <text x={-0.25} y={at + 0.6}>
            {8 - at}
          </text>
        </g>
      ))}
    </svg>
  );
}
