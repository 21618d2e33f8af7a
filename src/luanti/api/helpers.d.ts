/** @noSelfInFile */

declare function dump(value: unknown): string;
declare function dump2(value: unknown, name?: string): string;

declare namespace math {
  function hypot(x: number, y: number): number;
  function sign(x: number, tolerance?: number): number;
  function factorial(x: number): number;
  function round(x: number): number;
}

declare namespace string {
  function split(
    text: string,
    separator?: string,
    include_empty?: boolean,
    max_splits?: number,
    separator_is_pattern?: boolean,
  ): string[];
  function trim(text: string): string;
}

declare namespace table {
  /** A deep copy, without metatables. */
  function copy<T extends object>(source: T): T;
  /** Counts from 1, and gives -1 for a missing value. */
  function indexof<T>(list: readonly T[], value: T): number;
  function keyof<T extends object>(source: T, value: unknown): keyof T | undefined;
  function insert_all<T>(target: T[], source: readonly T[]): T[];
  function key_value_swap<Key extends string | number, Value extends string | number>(
    source: Record<Key, Value>,
  ): Record<Value, Key>;
  function shuffle(
    list: unknown[],
    from?: number,
    to?: number,
    random?: (min: number, max: number) => number,
  ): void;
}

/** @noSelf */
interface Core {
  wrap_text(text: string, width: number, as_lines?: false): string;
  wrap_text(text: string, width: number, as_lines: true): string[];
  is_yes(value: unknown): boolean;
  is_nan(value: number): boolean;
}
