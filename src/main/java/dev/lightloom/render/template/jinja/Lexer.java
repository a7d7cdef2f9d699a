package dev.lightloom.render.template.jinja;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.render.template.jinja.value.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cuts a template into tokens, and drops the white space that {@code trim_blocks}, {@code lstrip_blocks} and dashes do. */
final class Lexer {
    private static final String SPACE = "[" + Text.WHITESPACE + "]*";
    private static final String DIGITS = "\\d+(?:_\\d+)*";

    private static final Pattern SETTINGS = Pattern.compile("#jinja2:(.*)\n?");
    private static final Pattern SETTING_IN_FORCE = Pattern.compile(
            "\\s*(trim_blocks|lstrip_blocks|keep_trailing_newline)\\s*:\\s*(True|\"[Tt]rue\"|'[Tt]rue')\\s*");
    private static final Pattern OPENING = Pattern.compile("\\{([{%#])([-+]?)");
    private static final Pattern OUTPUT_END = Pattern.compile("-}}" + SPACE + "|}}");
    private static final Pattern TAG_END = Pattern.compile(closing("%}"));
    private static final Pattern COMMENT_END = Pattern.compile(closing("#}"));
    private static final Pattern RAW = Pattern.compile(SPACE + "raw" + SPACE + "(?:-%}" + SPACE + "|%})");
    private static final Pattern RAW_END = Pattern.compile("\\{%([-+]?)" + SPACE + "endraw" + SPACE + closing("%}"));
    private static final Pattern BLANK = Pattern.compile(SPACE);
    private static final Pattern REAL = Pattern.compile(
            "(?i)(?<!\\.)" + DIGITS + "(?:(?:\\." + DIGITS + ")?e[-+]?" + DIGITS + "|\\." + DIGITS + ")");
    private static final Pattern WHOLE =
            Pattern.compile("(?i)0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\\da-f])+|[1-9](?:_?\\d)*|0(?:_?0)*");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");
    private static final Pattern STRING = Pattern.compile("(?s)'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:([0-7]{1,3})|(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5})|.)");
    private static final Pattern SYMBOL = Pattern.compile("(?s)\\*\\*|//|[=!<>]=|&&|\\|\\||%}|.");

    private final String template;
    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int line = 1;

    private Lexer(String template, String source) {
        this.template = template;
        this.source = source.replaceAll("\r\n?", "\n");
    }

    static Tokens read(String template, String source) {
        return new Lexer(template, source).read();
    }

    private static String closing(String symbol) {
        return "(?:\\+" + symbol + "|-" + symbol + SPACE + "|" + symbol + "\n?)";
    }

    private Tokens read() {
        take(SETTINGS).ifPresent(this::checkSettings);
        Matcher opening = OPENING.matcher(source);
        while (opening.find(position)) {
            String kind = opening.group(1);
            text(opening.start(), opening.group(2), !kind.equals("{"));
            moveTo(opening.end());
            if (kind.equals("#")) {
                moveTo(ahead(COMMENT_END, "the comment is not closed with #}").end());
            } else if (kind.equals("%") && take(RAW).isPresent()) {
                Matcher end = ahead(RAW_END, "'raw' is not closed with {% endraw %}");
                text(end.start(), end.group(1), true);
                moveTo(end.end());
            } else {
                tag(kind.equals("{"));
            }
        }
        text(source.length(), "", false);
        add(Token.Kind.END, "", "");
        return new Tokens(template, tokens);
    }

    private void checkSettings(String header) {
        for (String setting : StringUtils.substringAfter(header, ":").split(",", -1)) {
            if (!SETTING_IN_FORCE.matcher(setting).matches()) {
                throw new JinjaFault(
                        template,
                        1,
                        "'#jinja2:' cannot set " + Wording.quote(setting.strip())
                                + "; remove it, and keep white space with {%+ and +%}");
            }
        }
    }

    private void text(int end, String sign, boolean beforeBlock) {
        String text = source.substring(position, end);
        int lineStart = source.lastIndexOf('\n', end - 1) + 1;
        if (sign.equals("-")) {
            text = StringUtils.stripEnd(text, Text.WHITESPACE);
        } else if (sign.isEmpty()
                && beforeBlock
                && lineStart >= position
                && BLANK.matcher(source).region(lineStart, end).matches()) {
            text = source.substring(position, lineStart);
        }
        if (!text.isEmpty()) {
            add(Token.Kind.TEXT, text, text);
        }
    }

    private void tag(boolean output) {
        String close = output ? "}}" : "%}";
        add(Token.Kind.SYMBOL, output ? "{{" : "{%", "");
        int opened = line;
        int braces = 0;
        while (true) {
            take(BLANK);
            if (position == source.length()) {
                throw new JinjaFault(template, opened, "the tag is not closed with " + close);
            }
            Token end = new Token(Token.Kind.SYMBOL, close, "", line);
            // Inside a mapping, two braces close mappings and not the tag.
            if (braces <= 0 && take(output ? OUTPUT_END : TAG_END).isPresent()) {
                tokens.add(end);
                return;
            }
            Token word = word();
            tokens.add(word);
            braces += word.is("{") ? 1 : word.is("}") ? -1 : 0;
        }
    }

    private Token word() {
        return token(REAL, Token.Kind.LITERAL, this::real)
                .or(() -> token(WHOLE, Token.Kind.LITERAL, Lexer::whole))
                .or(() -> token(NAME, Token.Kind.NAME, text -> text))
                .or(() -> token(STRING, Token.Kind.LITERAL, this::unquote))
                .or(() -> token(SYMBOL, Token.Kind.SYMBOL, text -> text))
                .orElseThrow();
    }

    private Optional<Token> token(Pattern pattern, Token.Kind kind, Function<String, Object> value) {
        int start = line;
        return take(pattern).map(text -> new Token(kind, text, value.apply(text), start));
    }

    private Object real(String text) {
        double number = Double.parseDouble(text.replace("_", ""));
        if (Double.isInfinite(number)) {
            throw new JinjaFault(template, line, text + " is too large");
        }
        return number;
    }

    private static Object whole(String text) {
        String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        Integer base = Map.of("0b", 2, "0o", 8, "0x", 16).get(Text.start(digits, 2));
        return base == null ? new BigInteger(digits) : new BigInteger(digits.substring(2), base);
    }

    private Object unquote(String text) {
        return ESCAPE.matcher(text.substring(1, text.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
    }

    private String unescape(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1), 8));
        }
        if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2).substring(1), 16));
        }
        char letter = escape.group().charAt(1);
        if ("xuUN".indexOf(letter) >= 0 || letter > '~') {
            throw new JinjaFault(
                    template, line, "cannot read the escape '" + escape.group() + "'; write a backslash twice");
        }
        int known = "\\'\"abfnrtv".indexOf(letter);
        return letter == '\n' ? "" : known < 0 ? escape.group() : "\\'\"\007\b\f\n\r\t\013".substring(known, known + 1);
    }

    private Optional<String> take(Pattern pattern) {
        Matcher match =
                pattern.matcher(source).region(position, source.length()).useTransparentBounds(true);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        moveTo(match.end());
        return Optional.of(match.group());
    }

    private Matcher ahead(Pattern pattern, String problem) {
        Matcher match = pattern.matcher(source);
        if (!match.find(position)) {
            throw new JinjaFault(template, line, problem);
        }
        return match;
    }

    private void moveTo(int end) {
        line += StringUtils.countMatches(source.substring(position, end), '\n');
        position = end;
    }

    private void add(Token.Kind kind, String text, Object value) {
        tokens.add(new Token(kind, text, value, line));
    }
}
