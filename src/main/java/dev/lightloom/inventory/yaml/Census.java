package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.InputFile;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.SourceFiles;
import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Holds large YAML files to their limits while keeping nothing, because their tree would fill a small heap first. */
public final class Census {
    /** Less text than this is safe to load whole, and is then held to its limits with exact places. */
    private static final long LOADABLE_BYTES = 64_000_000;

    private Census() {}

    /** Throws {@link BadInput} if the files together are past a limit. Ordinary files are not even read. */
    public static void check(List<InputFile> files) {
        long bytes = files.stream().mapToLong(InputFile::size).sum();
        boolean suspect = bytes > LOADABLE_BYTES
                || (Indicators.MOST_PER_CHARACTER * bytes > Limits.MAX_VALUES
                        && files.stream().mapToLong(Indicators::mostValues).sum() > Limits.MAX_VALUES);
        if (suspect) {
            Limits limits = new Limits();
            files.forEach(file -> count(file, limits));
        }
    }

    private static void count(InputFile file, Limits limits) {
        Position at = file.start();
        try (BoundedReader in = Events.bounded(file.characters(), offset -> at)) {
            Parser parser = Events.parser(in);
            int depth = 0;
            for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
                in.progress();
                if (event instanceof NodeEvent) {
                    limits.countValue(at);
                    Limits.checkDepth(depth + 1, at);
                }
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            }
        } catch (YAMLException | IllegalArgumentException ignored) {
            // Reading the file in earnest reports this, with its place.
        } catch (IOException e) {
            throw SourceFiles.unreadable(file.path(), e);
        }
    }

    /** Bounds the values from above without parsing: each but the first is brought in by one of YAML's indicators. */
    private static final class Indicators implements IntPredicate {
        static final int MOST_PER_CHARACTER = 2;

        private int previous;

        static long mostValues(InputFile file) {
            return 2 + file.count(new Indicators()) + file.count(c -> c == ',' || c == ':' || c == '{' || c == '?');
        }

        /** Whether this brings in a value. Those that may bring in a key as well are counted again above. */
        @Override
        public boolean test(int c) {
            boolean item = previous == '-' && (c <= ' ' || c > '~');
            previous = c;
            return item || c == ',' || c == ':' || c == '{' || c == '?' || c == '[';
        }
    }
}
