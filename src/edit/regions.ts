import { cached } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Document } from '../syntax/document.js';
import { type RegionMarker, regionMarkersOf } from './directives.js';

export interface Region {
  begin: RegionMarker;
  end: RegionMarker;
  /** Another region that starts inside this one and ends outside, or the reverse. */
  crosses?: Region;
}

export interface Regions {
  regions: Region[];
  partners: Map<RegionMarker, RegionMarker>;
  /** Markers that have no partner. */
  strays: RegionMarker[];
}

export const regionsOf = memoize((doc: Document): Regions => pair(regionMarkersOf(doc)));

function pair(markers: RegionMarker[]): Regions {
  const open = new Map<string, RegionMarker[]>();
  const regions: Region[] = [];
  const strays: RegionMarker[] = [];
  for (const marker of markers) {
    const begins = cached(open, marker.name, () => []);
    const begin = marker.opens ? undefined : begins.pop();
    if (begin) regions.push({ begin, end: marker });
    else (marker.opens ? begins : strays).push(marker);
  }
  regions.sort((a, b) => a.begin.start - b.begin.start);
  const around: Region[] = [];
  for (const region of regions) {
    while (around.length > 0 && around[around.length - 1].end.start < region.begin.start) around.pop();
    const outer = around.at(-1);
    if (outer && outer.end.start < region.end.start) [outer.crosses, region.crosses] = [region, outer];
    around.push(region);
  }
  const partners = new Map(regions.flatMap(({ begin, end }) => [[begin, end] as const, [end, begin] as const]));
  return { regions, partners, strays: [...strays, ...[...open.values()].flat()] };
}
