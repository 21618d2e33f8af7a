/** @noSelfInFile */

/** Marks text for the client to translate. "@1", "@2" and so on stand for the arguments. */
type Translator = (text: string, ...args: (string | number)[]) => string;
type PluralTranslator = (
  singular: string,
  plural: string,
  count: number,
  ...args: (string | number)[]
) => string;

/** @noSelf */
interface Core {
  get_translator(domain?: string): LuaMultiReturn<[Translator, PluralTranslator]>;
  translate(domain: string, text: string, ...args: (string | number)[]): string;
  translate_n(
    domain: string,
    singular: string,
    plural: string,
    count: number,
    ...args: (string | number)[]
  ): string;
  /** Gives nothing while mods load. */
  get_translated_string(language: string, text: string): string;
}
