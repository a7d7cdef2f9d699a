package dev.lightloom.inventory.csv;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a sheet that hold anything, without empty columns at the left. Cells are packed and made on demand,
 * because millions of objects would fill a small heap.
 */
public final class Sheet {
    static final int MAX_CELLS = 10_000_000;
    private static final int CELLS_PER_BLOCK = 64;
    private static final Pattern GAP = Pattern.compile("[\\h\\s_-]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{L}\\p{Ll}*|[0-9]+|[%→↓]");

    /**
     * A cell's text, without the spaces around it.
     *
     * @param exact whether a workbook holds it as a number, so that its point marks decimals in every locale
     */
    public record Cell(String text, boolean exact, Source source, int offset) {
        public Position at() {
            return source.at(offset);
        }

        public boolean isEmpty() {
            return text.isEmpty();
        }

        /** The text as a column title is compared: "Side A" and "side_a" are the same. */
        public String title() {
            return GAP.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
        }

        public List<String> words() {
            return Sheet.words(text);
        }
    }

    /** The cells up to the last that is not empty. */
    public record Row(List<Cell> cells) {
        /** The cell in that column, which is empty if the row is shorter or the column is -1. */
        public Cell cell(int column) {
            Cell last = cells.get(cells.size() - 1);
            return column >= 0 && column < cells.size()
                    ? cells.get(column)
                    : new Cell(
                            "",
                            false,
                            last.source(),
                            last.offset() + last.text().length());
        }

        /** The column of the first of these titles that the row has, or -1. */
        public int column(String... titles) {
            List<String> own = cells.stream().map(Cell::title).toList();
            return Stream.of(titles)
                    .mapToInt(own::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }

        public Position at() {
            return cell(0).at();
        }

        public List<Cell> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }

        /** The row read as a line of prose. */
        public String text() {
            return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
        }
    }

    private final Source source;
    private final char separator;
    private final List<String> otherSheets;
    private final List<String> blocks;
    private final int[] ends;
    private final int[] offsets;
    private final int[] rowStarts;
    private final BitSet exact;
    private final int margin;

    private Sheet(Builder built, Source source, char separator, List<String> otherSheets) {
        this.source = source;
        this.separator = separator;
        this.otherSheets = otherSheets;
        blocks = built.blocks;
        ends = built.ends.build().toArray();
        offsets = built.offsets.build().toArray();
        rowStarts = built.rowStarts.add(built.count).build().toArray();
        exact = built.exact;
        margin = built.margin;
    }

    /** The words, numbers and arrows of a text, in lower case and without accents: "srcNode2" is src, node and 2. */
    public static List<String> words(String text) {
        return WORD.matcher(ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll(""))
                .results()
                .map(MatchResult::group)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    static BadInput tooManyCells(Position at) {
        return new BadInput(
                Code.LIMIT,
                at,
                "the file has more than " + MAX_CELLS + " cells",
                "remove unused columns, or write demands as a matrix");
    }

    public Source source() {
        return source;
    }

    char separator() {
        return separator;
    }

    /** The names of the sheets of the same workbook that were not read. */
    public List<String> otherSheets() {
        return otherSheets;
    }

    /** The number that a spreadsheet would give the column, counting from 1. */
    int numberOf(int column) {
        return margin + column + 1;
    }

    public List<Row> rows() {
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                List<Cell> cells = new ArrayList<>();
                for (int i = rowStarts[index] + margin; i < rowStarts[index + 1]; i++) {
                    String text = blocks.get(i / CELLS_PER_BLOCK)
                            .substring(i % CELLS_PER_BLOCK == 0 ? 0 : ends[i - 1], ends[i]);
                    cells.add(new Cell(text, exact.get(i), source, offsets[i]));
                }
                return new Row(cells);
            }

            @Override
            public int size() {
                return rowStarts.length - 1;
            }
        };
    }

    /** Takes the cells row by row. */
    static final class Builder {
        private record Pending(String text, boolean exact, int offset) {}

        private final List<Pending> row = new ArrayList<>();
        private final List<String> blocks = new ArrayList<>();
        private final List<String> block = new ArrayList<>();
        private final IntStream.Builder ends = IntStream.builder();
        private final IntStream.Builder offsets = IntStream.builder();
        private final IntStream.Builder rowStarts = IntStream.builder();
        private final BitSet exact = new BitSet();
        private int count;
        private int blockLength;
        private int margin = Integer.MAX_VALUE;

        void add(String text, boolean isExact, int offset) {
            row.add(new Pending(text.replace('\u00A0', ' ').strip(), isExact, offset));
        }

        void endRow() {
            while (!row.isEmpty() && row.get(row.size() - 1).text().isEmpty()) {
                row.remove(row.size() - 1);
            }
            if (!row.isEmpty()) {
                int blank = 0;
                while (row.get(blank).text().isEmpty()) {
                    blank++;
                }
                margin = Math.min(margin, blank);
                rowStarts.add(count);
                row.forEach(this::pack);
                row.clear();
            }
        }

        private void pack(Pending cell) {
            block.add(cell.text());
            blockLength += cell.text().length();
            ends.add(blockLength);
            offsets.add(cell.offset());
            exact.set(count, cell.exact());
            if (++count % CELLS_PER_BLOCK == 0) {
                endBlock();
            }
        }

        private void endBlock() {
            blocks.add(String.join("", block));
            block.clear();
            blockLength = 0;
        }

        Sheet build(Source source, char separator, List<String> otherSheets) {
            endBlock();
            return new Sheet(this, source, separator, otherSheets);
        }
    }
}
