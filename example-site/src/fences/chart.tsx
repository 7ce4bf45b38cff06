import type { FenceProps } from 'gatsby-plugin-code-fences';
import './fences.css';

const COLOURS = ['#2f9e5b', '#5b7cf0', '#d9730d', '#b657c9'];
const DASHES = ['', '8 5', '2 5', '12 4 2 4'];
const [WIDTH, HEIGHT, LEFT, MARGIN] = [420, 200, 36, 22];

function readSeries(code: string): { name: string; values: number[] }[] {
  return code
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [, name = '', list] = /^(.+?)\s*=\s*\[(.+)\]\s*$/.exec(line) ?? [];
      const values = list?.split(',').map(parseFloat);
      // Throwing shows the fence's source, and the message as a warning.
      if (!values?.every(Number.isFinite)) throw new Error(`Write "${line}" like Name=[1,2,3].`);
      return { name, values };
    });
}

export default function Chart({ code, title = 'Chart', meta }: FenceProps) {
  const series = readSeries(code);
  const all = series.flatMap(({ values }) => values);
  const [low, high] = [Math.min(0, ...all), Math.max(0, ...all)];
  const count = Math.max(0, ...series.map(({ values }) => values.length));
  const step = (WIDTH - LEFT) / count;
  const barWidth = (step * 0.7) / series.length;
  const x = (index: number) => LEFT + step * (index + 0.5);
  const y = (value: number) =>
    HEIGHT - MARGIN - ((value - low) / (high - low || 1)) * (HEIGHT - 2 * MARGIN);
  const summary = series.map(({ name, values }) => `${name}: ${values.join(', ')}`).join('. ');

  return (
    <figure className="fence">
      <figcaption>{title}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${title}. ${summary}`}>
        {[low, (low + high) / 2, high].map((value, index) => (
          <g key={index}>
            <line x1={LEFT} x2={WIDTH} y1={y(value)} y2={y(value)} stroke="#8885" />
            <text x={LEFT - 6} y={y(value) + 4} textAnchor="end">
              {value}
            </text>
          </g>
        ))}
        {Array.from({ length: count }, (_, index) => (
          <text key={index} x={x(index)} y={HEIGHT - 4} textAnchor="middle">
            {index + 1}
          </text>
        ))}
        {series.map(({ values }, row) => (
          <g key={row} color={COLOURS[row % COLOURS.length]}>
            {meta.type === 'line' ? (
              <polyline
                points={values.map((value, index) => `${x(index)},${y(value)}`).join(' ')}
                fill="none"
                stroke="currentColor"
                strokeWidth={2.5}
                strokeDasharray={DASHES[row % DASHES.length]}
              />
            ) : (
              values.map((value, index) => (
                <rect
                  key={index}
                  x={x(index) - step * 0.35 + row * barWidth}
                  y={Math.min(y(value), y(0))}
                  width={barWidth * 0.9}
                  height={Math.abs(y(value) - y(0))}
                  rx={2}
                />
              ))
            )}
          </g>
        ))}
      </svg>
      <ul className="legend">
        {series.map(({ name }, row) => (
          <li key={row}>
            <span style={{ background: COLOURS[row % COLOURS.length] }} /> {name}
          </li>
        ))}
      </ul>
    </figure>
  );
}
