import { readFileSync } from "node:fs";
import ts from "typescript";
import { placeOf } from "../build/compiler";
import { BuildError } from "../build/error";

function choicesOf(text: ts.Expression, source: ts.SourceFile): string[] {
  if (ts.isStringLiteralLike(text)) return [text.text];
  if (ts.isConditionalExpression(text))
    return [text.whenTrue, text.whenFalse].flatMap((choice) => choicesOf(choice, source));
  if (ts.isBinaryExpression(text) && text.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return choicesOf(text.left, source).flatMap((left) =>
      choicesOf(text.right, source).map((right) => left + right),
    );
  }
  throw new BuildError(
    `${placeOf(source, text.getStart(source))}: S needs its text written out, or no translator will see it.`,
  );
}

/** The texts of the `S("…")` calls in a source file. */
export function translatableIn(file: string, code = readFileSync(file, "utf8")): string[] {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
  const texts: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "S") {
      texts.push(...choicesOf(node.arguments[0]!, source));
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return texts;
}

/** A `.tr` file with nothing translated yet. */
export function template(domain: string, texts: readonly string[]): string {
  const lines = [...new Set(texts)].map((text) => `${text.replaceAll("=", "@=").replaceAll("\n", "@n")}=\n`);
  return `# textdomain: ${domain}\n${lines.join("")}`;
}
