/** What a field must be: the words for the error, and the test. */
export interface Rule {
  readonly wants: string;
  readonly accepts: (this: void, value: unknown) => boolean;
}

export type Rules = Record<string, Rule>;

function rule(wants: string, accepts: (value: unknown) => boolean): Rule {
  return { wants, accepts };
}

function isNumber(value: unknown): value is number {
  return typeof value === "number" && value > -math.huge && value < math.huge;
}

function isCoordinate(value: unknown): boolean {
  return isNumber(value) && Math.abs(value) < 32000;
}

function isTable(value: unknown): value is Record<string, unknown> {
  return type(value) === "table";
}

export const must = {
  be: rule,
  text: rule("a string", (value) => typeof value === "string"),
  name: rule("a name", (value) => typeof value === "string" && value !== ""),
  flag: rule("true or false", (value) => typeof value === "boolean"),
  number: rule("a number", isNumber),
  positive: rule("a number above 0", (value) => isNumber(value) && value > 0),
  table: rule("a table", isTable),
  callback: rule("a function", (value) => typeof value === "function"),
  position: rule(
    "a position",
    (value) => isTable(value) && isNumber(value.x) && isNumber(value.y) && isNumber(value.z),
  ),
  place: rule(
    "a position in the world",
    (value) => isTable(value) && isCoordinate(value.x) && isCoordinate(value.y) && isCoordinate(value.z),
  ),
  player: rule("a player", (value) => type(value) === "userdata" && core.is_player(value)),
  colour: rule("a colour", (value) => {
    const [parsed, colour] = pcall(() => core.colorspec_to_table(value as ColorSpec));
    return parsed && colour !== undefined;
  }),
  between: (low: number, high: number): Rule =>
    rule(`a number from ${low} to ${high}`, (value) => isNumber(value) && value >= low && value <= high),
  whole: (low: number, high: number): Rule =>
    rule(
      `a whole number from ${low} to ${high}`,
      (value) => isNumber(value) && value % 1 === 0 && value >= low && value <= high,
    ),
  exactly: (wanted: number): Rule => rule(`${wanted}`, (value) => value === wanted),
  have: (fields: Rules): Rule =>
    rule(
      `a table with ${Object.keys(fields).sort().join(", ")}`,
      (value) => isTable(value) && Object.keys(fields).every((field) => fields[field]!.accepts(value[field])),
    ),
  oneOf: (choices: readonly string[]): Rule =>
    rule(`one of "${choices.join('", "')}"`, (value) => choices.includes(value as string)),
  listOf: (item: Rule): Rule =>
    rule(
      `a list in which each entry is ${item.wants}`,
      (value) =>
        isTable(value) &&
        Object.keys(value).length === (value as unknown as unknown[]).length &&
        (value as unknown as unknown[]).every((entry) => item.accepts(entry)),
    ),
  tableOf: (member: Rule): Rule =>
    rule(
      `a table in which each member is ${member.wants}`,
      (value) => isTable(value) && Object.values(value).every((entry) => member.accepts(entry)),
    ),
  either: (first: Rule, second: Rule): Rule =>
    rule(`${first.wants} or ${second.wants}`, (value) => first.accepts(value) || second.accepts(value)),
};

export function optional(required: Rule): Rule {
  return rule(required.wants, (value) => value === undefined || required.accepts(value));
}

function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  return value === undefined || typeof value === "number" || typeof value === "boolean"
    ? tostring(value)
    : `a ${type(value)}`;
}

/** One call to the API. It remembers who made it, so that a fault found later still names the mod. */
export class Call {
  private readonly label: string;

  constructor(api: string, subject?: unknown, mod: string | undefined = core.get_current_modname()) {
    const call = typeof subject === "string" ? `${api}("${subject}")` : api;
    this.label = mod === undefined ? call : `Mod "${mod}", ${call}`;
  }

  fail(problem: string): never {
    error(`${this.label}: ${problem}`, 0);
  }

  /** Checks an argument. */
  expect(what: string, value: unknown, { wants, accepts }: Rule): this {
    if (!accepts(value)) this.fail(`${what} must be ${wants}, not ${describe(value)}`);
    return this;
  }

  /** Checks a definition table. Fields without a rule are the mod's own business. */
  expectFields(definition: unknown, rules: Rules, prefix: string = ""): this {
    this.expect(prefix === "" ? "the definition" : `field "${prefix.slice(0, -1)}"`, definition, must.table);
    for (const field of Object.keys(rules).sort()) {
      this.expect(`field "${prefix}${field}"`, (definition as Record<string, unknown>)[field], rules[field]!);
    }
    return this;
  }

  /** Checks the name of something new. Returns it without the leading colon that claims another mod's name. */
  expectNewName(name: string, taken: Registry<unknown>): string {
    this.expect("the name", name, must.name);
    const [plain] = string.match(name, "^:?([%w_]+:[%w_]+)$");
    if (plain === undefined)
      this.fail('the name must look like "mod:thing", in letters, digits and underscores');
    if (taken[plain] !== undefined) this.fail("that name is already registered");
    return plain;
  }
}
