export function between(low: number, high: number): number {
  return low + (high - low) * math.random();
}
