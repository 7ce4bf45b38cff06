import { type ReactElement } from 'react';
import { useLabels, useStyles, type FenceProps } from '../../index.js';
import { PACKAGE_LABELS } from './labels.js';
import css from './package-sizes.css.js';
import type { PackageRow, PackageSize } from './types.js';

/** In powers of 1024, as on Bundlephobia's own pages. */
function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2
    ? `${(bytes / 1024).toFixed(1)} kB`
    : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

export default function PackageSizes({
  data,
  title,
  meta,
  children,
}: FenceProps<PackageRow[]>): ReactElement {
  useStyles(css);
  const labels = useLabels(PACKAGE_LABELS);
  if (data.length === 0) return <>{children}</>;
  const largest = Math.max(
    1,
    ...data.map(({ size }) => Math.max(size?.size ?? 0, size?.gzip ?? 0)),
  );

  return (
    <div className="gatsby-code-packages">
      {title && <div className="gatsby-code-title">{title}</div>}
      <ul>
        {data.map(({ written, page, size }, index) => (
          <li key={index}>
            <div className="gatsby-code-package-name">
              {page ? <a href={page}>{size?.name ?? written}</a> : written}
              <span>{size?.version ?? labels.noSize}</span>
              {size?.isLocal && <small>{labels.measuredLocally}</small>}
              {size && meta['include-links'] === true && (
                <>
                  <a href={`https://www.npmjs.com/package/${size.name}`}>npm</a>
                  {size.repository && <a href={size.repository}>{labels.repository}</a>}
                </>
              )}
            </div>
            {size && <Figures size={size} largest={largest} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Figures({ size, largest }: { size: PackageSize; largest: number }): ReactElement {
  const labels = useLabels(PACKAGE_LABELS);
  const answer = size.isTreeShakeable ? labels.yes : labels.no;
  const figures = [
    [labels.minified, formatBytes(size.size)],
    [labels.gzip, formatBytes(size.gzip)],
    [labels.dependencies, size.dependencyCount],
    [labels.treeShakeable, size.isTreeShakeable === undefined ? undefined : answer],
  ].filter(([, value]) => value !== undefined);

  return (
    <>
      {size.description && <p>{size.description}</p>}
      <dl>
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div className="gatsby-code-package-bars" aria-hidden="true">
        {[size.size, size.gzip].map((bytes, index) => (
          <span key={index} style={{ width: `${((bytes / largest) * 100).toFixed(1)}%` }} />
        ))}
      </div>
    </>
  );
}
