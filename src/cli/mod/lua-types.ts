import ts from "typescript";

const PRIMITIVES: [ts.TypeFlags, string][] = [
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.VoidLike | ts.TypeFlags.Null | ts.TypeFlags.Never, "nil"],
  [ts.TypeFlags.NonPrimitive, "table"],
];
/** A generic type can unfold without end. */
const DEEPEST = 8;
const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text) && !text.startsWith("__");

/** The compiler's rule for which functions are called with a colon. */
function takesSelf({ declaration, thisParameter }: ts.Signature, checker: ts.TypeChecker): boolean {
  if (thisParameter) return (checker.getTypeOfSymbol(thisParameter).flags & ts.TypeFlags.Void) === 0;
  if (declaration === undefined) return false;
  const isMember =
    ts.isMethodSignature(declaration) ||
    ts.isMethodDeclaration(declaration) ||
    ts.isPropertySignature(declaration.parent);
  const owner = ts.findAncestor(
    declaration,
    (node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node),
  );
  const tags = [declaration, owner].flatMap((node) => (node ? ts.getJSDocTags(node) : []));
  return isMember && !tags.some(({ tagName }) => tagName.text === "noSelf");
}

/** Writes TypeScript's types in the notation of the Lua Language Server. Each kind of table becomes a class. */
export class LuaTypes {
  private readonly named = new Map<ts.Type, string>();
  private readonly taken = new Set<string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** `hint` names a table whose type has no name of its own. */
  nameOf(type: ts.Type, hint: string, depth = 0): string {
    const { checker } = this;
    const inner = (other: ts.Type): string => this.nameOf(other, hint, depth + 1);
    if (depth > DEEPEST) return "any";
    if (type.isStringLiteral() && /^[\w:-]*$/.test(type.value)) return `"${type.value}"`;
    if (type.isUnion()) {
      const choices = [...new Set(type.types.map(inner))];
      return choices
        .map((choice) => (choice.startsWith("fun(") && choices.length > 1 ? `(${choice})` : choice))
        .join("|");
    }
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (type.isIntersection() && type.types.some((part) => part.flags & ts.TypeFlags.StringLike))
      return "string";
    if (type.flags & ts.TypeFlags.TypeParameter)
      return inner(checker.getBaseConstraintOfType(type) ?? checker.getAnyType());
    if (!(type.flags & ts.TypeFlags.StructuredType)) return "any";
    const members = this.membersOf(type);
    const signatures = type.getCallSignatures();
    if (signatures.length > 0 && members.length === 0) {
      const forms = signatures.map((signature) => this.functionOf(signature, hint, depth));
      return forms.length === 1 ? forms[0]! : forms.map((form) => `(${form})`).join("|");
    }
    const element = type.getNumberIndexType();
    if (element && checker.isArrayLikeType(type)) return `(${inner(element)})[]`;
    if (members.length > 0) return this.named.get(type) ?? this.declare(type, hint);
    const value = type.getStringIndexType() ?? element;
    return value ? `table<${type.getStringIndexType() ? "string" : "number"}, ${inner(value)}>` : "table";
  }

  /** The declarations of every class named so far, and of those that they lead to. */
  classes(): string[] {
    const written: string[] = [];
    for (const [type, name] of this.named) {
      const fields = this.membersOf(type).map((member) => {
        const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
        const declared = this.checker.getTypeOfSymbol(member);
        const own = this.nameOf(
          optional ? declared.getNonNullableType() : declared,
          `${name}.${member.name}`,
        );
        const comment = ts
          .displayPartsToString(member.getDocumentationComment(this.checker))
          .replace(/\s+/g, " ");
        return `${comment && `--- ${comment}\n`}---@field ${member.name}${optional} ${own}\n`;
      });
      const calls = type
        .getCallSignatures()
        .map((call) => `---@overload ${this.functionOf(call, name, 0)}\n`);
      written.push([`---@class ${name}\n`, ...fields, ...calls].join(""));
    }
    return written;
  }

  private membersOf(type: ts.Type): ts.Symbol[] {
    // What JavaScript's own library declares, such as the methods of arrays, does not exist in Lua.
    const isOurs = (member: ts.Symbol): boolean =>
      !/(\/lib\.[\w.]+|language-extensions\/index)\.d\.ts$/.test(
        member.declarations?.[0]?.getSourceFile().fileName ?? "",
      );
    return type.getProperties().filter((member) => isName(member.name) && isOurs(member));
  }

  private declare(type: ts.Type, hint: string): string {
    const own = type.aliasTypeArguments ? undefined : (type.aliasSymbol ?? type.getSymbol())?.name;
    const wanted = own !== undefined && isName(own) ? own : hint;
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    this.named.set(type, name);
    return name;
  }

  private functionOf(signature: ts.Signature, hint: string, depth: number): string {
    const { checker } = this;
    const inner = (type: ts.Type, part: string): string => {
      const name = this.nameOf(type, `${hint}.${part}`, depth + 1);
      return name.startsWith("fun(") ? `(${name})` : name;
    };
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      if (node?.dotDotDotToken) return "...: any";
      const name = isName(parameter.name) ? parameter.name : "fields";
      const type = checker.getTypeOfSymbol(parameter);
      return node && checker.isOptionalParameter(node)
        ? `${name}?: ${inner(type.getNonNullableType(), name)}`
        : `${name}: ${inner(type, name)}`;
    });
    if (takesSelf(signature, checker)) parameters.unshift("self: any");
    const returned = signature.getReturnType();
    const several =
      returned.aliasSymbol?.name === "LuaMultiReturn" ? returned.aliasTypeArguments?.[0] : undefined;
    const results =
      several && checker.isTupleType(several)
        ? checker.getTypeArguments(several as ts.TypeReference)
        : [returned];
    const result = results.map((type) => inner(type, "result")).join(", ");
    return `fun(${parameters.join(", ")})${result === "nil" ? "" : `: ${result}`}`;
  }
}
