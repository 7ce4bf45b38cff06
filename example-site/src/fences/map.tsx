import type { FenceProps } from 'gatsby-plugin-code-fences';
import { useState } from 'react';
import type { Place } from './places';
import './fences.css';

const OSM = 'https://www.openstreetmap.org';

export default function PlaceMap({ code, title = code, data }: FenceProps<Place | null>) {
  const [isShown, setIsShown] = useState(false);
  if (!data) {
    return (
      <p className="fence">
        <a href={`${OSM}/search?query=${encodeURIComponent(code)}`}>
          Find {title} on OpenStreetMap
        </a>
      </p>
    );
  }

  const { latitude, longitude } = data;
  const box = [longitude - 0.01, latitude - 0.005, longitude + 0.01, latitude + 0.005];
  return (
    <figure className="fence">
      <figcaption>{title}</figcaption>
      <div className="map">
        {isShown ? (
          <iframe
            title={`Map of ${title}`}
            src={`${OSM}/export/embed.html?bbox=${box}&marker=${latitude},${longitude}`}
          />
        ) : (
          // Until the click, the reader's browser tells OpenStreetMap nothing.
          <button type="button" className="button" onClick={() => setIsShown(true)}>
            Load the map from OpenStreetMap
          </button>
        )}
      </div>
      <small>
        <a href={`${OSM}/?mlat=${latitude}&mlon=${longitude}`}>Larger map</a> ·{' '}
        <a href={`${OSM}/copyright`}>© OpenStreetMap contributors</a>
      </small>
    </figure>
  );
}
