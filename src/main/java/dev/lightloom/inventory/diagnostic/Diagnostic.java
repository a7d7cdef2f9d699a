package dev.lightloom.inventory.diagnostic;

import dev.lightloom.support.Keyword;

/**
 * One problem, with its place and its remedy.
 *
 * @param excerpt the offending line, or the part of a long one around the column
 * @param excerptColumn where the column falls in the excerpt
 */
public record Diagnostic(
        String file,
        int line,
        int column,
        Severity severity,
        Code code,
        String message,
        String fix,
        String excerpt,
        int excerptColumn) {
    private static final int CONTEXT = 120;

    static Diagnostic of(Code code, Position at, String message, String fix) {
        Source source = at.source();
        int start = Math.max(source.startOf(at.line()), at.offset() - CONTEXT);
        int end = Math.min(source.endOf(at.line()), at.offset() + CONTEXT);
        return new Diagnostic(
                source.name(),
                at.line(),
                at.column(),
                code.severity(),
                code,
                Wording.printable(message),
                Wording.printable(fix),
                source.text()
                        .substring(start, end)
                        .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")
                        .stripTrailing(),
                source.text().codePointCount(start, at.offset()) + 1);
    }

    public Diagnostic asError() {
        return new Diagnostic(file, line, column, Severity.ERROR, code, message, fix, excerpt, excerptColumn);
    }

    /** In the form of a compiler's message, which editors turn into a link. */
    public String text() {
        StringBuilder text = new StringBuilder(Wording.printable(file) + ":" + line + ":" + column + ": "
                + Keyword.of(severity) + ": " + message + " [" + Keyword.of(code) + "]\n");
        if (!excerpt.isEmpty()) {
            text.append("  | ")
                    .append(excerpt)
                    .append("\n  | ")
                    .append(" ".repeat(excerptColumn - 1))
                    .append("^\n");
        }
        return text.append("  fix: ").append(fix).append('\n').toString();
    }

    /** As a workflow command, which GitHub Actions shows as an annotation on the line. */
    public String annotation() {
        String path = escaped(file).replace(":", "%3A").replace(",", "%2C");
        return "::" + Keyword.of(severity) + " file=" + path + ",line=" + line + ",col=" + column + ",title="
                + Keyword.of(code) + "::" + escaped(message + "\nfix: " + fix) + "\n";
    }

    private static String escaped(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
