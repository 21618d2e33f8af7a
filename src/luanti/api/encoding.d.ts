/** @noSelfInFile */

type CompressionMethod = "deflate" | "zstd";

/** @noSelf */
interface Core {
  serialize(value: unknown): string;
  /** Runs the text as Lua, so it must never come from a client. */
  deserialize(text: string, safe?: boolean): unknown;
  parse_json(
    text: string,
    null_value: unknown,
    return_error: true,
  ): LuaMultiReturn<[value: unknown, error: string | undefined]>;
  parse_json(text: string, null_value?: unknown): unknown;
  write_json(
    value: unknown,
    styled?: boolean,
  ): LuaMultiReturn<[json: string, error: undefined] | [json: undefined, error: string]>;
  compress(data: string, method?: CompressionMethod, level?: number): string;
  decompress(data: string, method?: CompressionMethod): string;
  encode_base64(data: string): string;
  decode_base64(text: string): string | undefined;
  urlencode(text: string): string;
  sha1(data: string, raw?: boolean): string;
  sha256(data: string, raw?: boolean): string;
}
