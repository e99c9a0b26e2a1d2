import type { Points } from "./polygon.ts";

/** Gives the distance from a vertex to the nearest other, on any side. */
export function spacingOf({ x, y }: Points): (vertex: number) => number {
  const n = x.length;
  // Heights in an odd direction, so that no side is likely to be level.
  const height = x.map((_, i) => x[i] * Math.cos(1) + y[i] * Math.sin(1));
  const sorted = Array.from(x.keys()).sort((a, b) => height[a] - height[b]);
  const rank = new Int32Array(n);
  sorted.forEach((vertex, i) => rank[vertex] = i);

  return (vertex) => {
    const distanceTo = (other: number): number =>
      Math.hypot(x[other] - x[vertex], y[other] - y[vertex]);
    const next = (vertex + 1) % n;
    const previous = (vertex + n - 1) % n;
    let least = Math.min(distanceTo(next), distanceTo(previous));
    // Only a vertex within `least` in height can be nearer.
    for (const step of [-1, 1]) {
      for (let i = rank[vertex] + step; i >= 0 && i < n; i += step) {
        if (Math.abs(height[sorted[i]] - height[vertex]) >= least) break;
        least = Math.min(least, distanceTo(sorted[i]));
      }
    }
    return least;
  };
}
