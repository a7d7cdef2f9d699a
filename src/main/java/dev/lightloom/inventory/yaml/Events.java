package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import java.io.Reader;
import java.io.StringReader;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's parser, with its marks turned into offsets and its exceptions into advice. */
final class Events {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(?m)^(<{7}|>{7}) ");

    private final Source source;
    private final BoundedReader reader;
    private final Parser parser;
    private int codePoint;
    private int offset;

    Events(Source source) {
        this.source = source;
        reader = bounded(new StringReader(source.text()), source::at);
        parser = parser(reader);
    }

    /** SnakeYAML takes quadratic time over one unbroken run of text, so an absurd run is cut short. */
    static BoundedReader bounded(Reader text, IntFunction<Position> places) {
        return new BoundedReader(text, "a value or comment", true, places);
    }

    static Parser parser(BoundedReader text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new ParserImpl(new StreamReader(text), options);
    }

    Event next() {
        try {
            reader.progress();
            return parser.getEvent();
        } catch (MarkedYAMLException e) {
            throw explain(e);
        } catch (YAMLException | IllegalArgumentException e) {
            throw new BadInput(
                    Code.SYNTAX,
                    source.at(offset),
                    "the YAML after this point cannot be read: " + e.getMessage(),
                    "remove unusual characters and escapes");
        }
    }

    /** Marks count code points. Walking on from the last one keeps the conversion linear. */
    int offsetOf(Mark mark) {
        offset = source.text().offsetByCodePoints(offset, mark.getIndex() - codePoint);
        codePoint = mark.getIndex();
        return offset;
    }

    private BadInput explain(MarkedYAMLException e) {
        Position at = source.at(e.getProblemMark() == null ? offset : offsetOf(e.getProblemMark()));
        Position opened = e.getContextMark() == null ? at : source.at(offsetOf(e.getContextMark()));
        String context = Objects.requireNonNullElse(e.getContext(), "");
        String problem = Objects.requireNonNullElse(e.getProblem(), "");
        Matcher conflict = CONFLICT_MARKER.matcher(source.text());
        if (conflict.find()) {
            return new BadInput(
                    Code.SYNTAX,
                    source.at(conflict.start()),
                    "the file holds a merge conflict",
                    "resolve the conflict and remove its markers");
        }
        int hardSpace = source.text().lastIndexOf('\u00A0', at.offset());
        if (hardSpace >= source.at(at.line() - 1, 1).offset()) {
            return new BadInput(
                    Code.SYNTAX,
                    source.at(hardSpace),
                    "YAML does not count this no-break space as a space: " + problem,
                    "replace it with an ordinary space");
        }
        if (problem.contains("(TAB)")) {
            return new BadInput(Code.SYNTAX, at, "YAML does not allow a tab here", "use spaces");
        }
        if (context.contains("quoted scalar") && problem.contains("unexpected")) {
            return new BadInput(Code.SYNTAX, opened, "this quote is never closed", "add the closing quote");
        }
        if (context.contains("simple key")) {
            return new BadInput(
                    Code.SYNTAX, opened, "this line has no 'key: value'", "put a colon and a space after the key");
        }
        return new BadInput(Code.SYNTAX, at, "this is not valid YAML: " + problem, advice(context, problem, opened));
    }

    private static String advice(String context, String problem, Position opened) {
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            return "close the bracket opened at " + opened
                    + ", add a missing comma, or quote text that holds any of , : ? [ ] { }";
        }
        if (problem.contains("mapping values")) {
            return "check the indentation and the colon on the line above, or quote text that holds ': '";
        }
        if (context.contains("block mapping") || context.contains("block collection")) {
            return "indent this line like the others of the block that starts at " + opened
                    + ", or quote the whole value";
        }
        return "check the indentation and the brackets, and put unusual text in single quotes";
    }
}
