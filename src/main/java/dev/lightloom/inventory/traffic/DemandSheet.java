package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.binding.Binding;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Numerals;
import dev.lightloom.inventory.binding.Numerals.DecimalMark;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.keys.TrafficKeys;
import dev.lightloom.inventory.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads demands from a CSV file that is either a list, or a matrix with a row for each source. */
final class DemandSheet {
    private static final String[] FROM = {"from", "source", "src", "origin", "ingress"};
    private static final String[] TO = {"to", "target", "destination", "dst", "dest", "egress"};
    private static final Pattern VOLUME = Pattern.compile(
            "(traffic|demand|volume|bandwidth|rate|load|value|)[ (\\[]*([kmgt]?b(?:ps|/s|it/s))?[)\\]]?");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![a-z])[kmgt]?b(?:ps|/s|it/s)(?![a-z])");
    private static final Pattern POINT_FOR_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

    private static final Pattern BLANK = Pattern.compile("-?|0([.,]0*)?");

    private record Stated(Cell from, Cell to, Cell volume) {}

    private final Sheet sheet;
    private final Binding binding;
    private final Set<String> endpoints;
    private final Map<String, List<String>> byLowerCase;
    private final List<Stated> stated = new ArrayList<>();
    private BigDecimal gbpsPerUnit = BigDecimal.ONE;

    private DemandSheet(Sheet sheet, Binding binding) {
        this.sheet = sheet;
        this.binding = binding;
        endpoints = binding.names().of(Names.Kind.ENDPOINT);
        byLowerCase = endpoints.stream().collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)));
    }

    static void read(Source source, Binding binding, DemandTable table) {
        try {
            DemandSheet demands = new DemandSheet(Sheet.of(source), binding);
            demands.findCells(source);
            demands.addTo(table);
            if (demands.stated.isEmpty() && !binding.diagnostics().hasErrors()) {
                binding.diagnostics()
                        .report(
                                Code.NO_TRAFFIC,
                                source.at(0),
                                "the file has a heading but no demands",
                                "export it again, or remove it from 'traffic.csv'");
            }
        } catch (BadInput problem) {
            problem.report(binding.diagnostics(), source.at(0), "");
        }
    }

    /** Rows above the first that looks like a heading or a demand are titles. */
    private void findCells(Source source) {
        List<Row> rows =
                sheet.rows().stream().filter(row -> !isComment(row.cell(0))).toList();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            if (row.column(FROM) >= 0 && row.column(TO) >= 0) {
                int volume = volumeColumn(row);
                noteUnit(row.cell(volume));
                findList(
                        below.stream()
                                .filter(each -> !each.cell(volume)
                                        .title()
                                        .equals(row.cell(volume).title()))
                                .toList(),
                        row.column(FROM),
                        row.column(TO),
                        volume,
                        row.cells().size());
                return;
            }
            if (isMatrixHeading(row)) {
                noteUnit(row.cell(0));
                findMatrix(row, below);
                return;
            }
            if (!row.cell(1).text().isEmpty()
                    && row.cell(2).text().matches("[-+.,]?[0-9][^-/]*(/s)?")
                    && (row.cells().size() == 3 || isEndpoint(row.cell(0)))) {
                findList(rows.subList(i, rows.size()), 0, 1, 2, 3);
                return;
            }
            row.cells().forEach(this::noteUnit);
        }
        throw new BadInput(
                Code.SYNTAX,
                source.at(0),
                "this is neither a list nor a matrix of demands",
                "begin a list with the row 'from,to,gbps', or a matrix with an empty cell and then the names of sites");
    }

    private static int volumeColumn(Row heading) {
        List<Integer> others = IntStream.range(0, heading.cells().size())
                .filter(i -> i != heading.column(FROM)
                        && i != heading.column(TO)
                        && !heading.cell(i).text().isEmpty())
                .boxed()
                .toList();
        List<Integer> named = others.size() == 1
                ? others
                : others.stream()
                        .filter(i -> VOLUME.matcher(heading.cell(i).title()).matches())
                        .toList();
        if (named.size() != 1) {
            throw new BadInput(
                    Code.SYNTAX,
                    heading.cell(0).at(),
                    "it is not clear which column holds the traffic",
                    "give exactly one column the title 'gbps'");
        }
        return named.get(0);
    }

    /** A title such as "Traffic (Mb/s)" gives the unit of bare numbers. */
    private void noteUnit(Cell title) {
        Matcher unit = UNIT.matcher(title.text());
        if (unit.find()) {
            gbpsPerUnit = Unit.GBPS
                    .factor(unit.group())
                    .orElseThrow(() -> new BadInput(
                            Code.BAD_VALUE,
                            title.at(),
                            quote(unit.group()) + " is a rate of bytes",
                            "state traffic in bits, such as Gb/s"));
        }
    }

    private boolean isMatrixHeading(Row row) {
        long named = row.cells().stream().skip(1).filter(this::isEndpoint).count();
        return !isEndpoint(row.cell(0))
                && named > 0
                && (named > 1 || row.cell(0).text().isEmpty())
                && 2 * named >= row.cells().size() - 1;
    }

    private void findList(List<Row> rows, int from, int to, int volume, int width) {
        for (Row row : rows) {
            if (!isTotal(row.cell(0)) && fits(row, width)) {
                stated.add(new Stated(row.cell(from), row.cell(to), row.cell(volume)));
            }
        }
    }

    private void findMatrix(Row heading, List<Row> rows) {
        for (Row row : rows) {
            if (!isTotal(row.cell(0)) && fits(row, heading.cells().size())) {
                IntStream.range(1, row.cells().size())
                        .filter(i -> !BLANK.matcher(row.cell(i).text()).matches() && !isTotal(heading.cell(i)))
                        .forEach(i -> stated.add(new Stated(row.cell(0), heading.cell(i), row.cell(i))));
            }
        }
    }

    private boolean fits(Row row, int width) {
        if (row.cells().size() > width) {
            binding.diagnostics()
                    .report(
                            Code.SYNTAX,
                            row.cell(width).at(),
                            "this row has " + row.cells().size() + " cells, but there are " + width + " columns",
                            "quote numbers that hold a comma, or separate cells with semicolons");
        }
        return row.cells().size() <= width;
    }

    /** A lone # is the title of a column of row numbers. */
    private static boolean isComment(Cell first) {
        return first.text().startsWith("#") && first.text().length() > 1;
    }

    private boolean isEndpoint(Cell cell) {
        return endpoints.contains(nameIn(cell));
    }

    /** Spreadsheets like capitals, so case is ignored unless it tells two names apart. */
    private String nameIn(Cell cell) {
        List<String> alike = endpoints.contains(cell.text())
                ? List.of()
                : byLowerCase.getOrDefault(cell.text().toLowerCase(Locale.ROOT), List.of());
        return alike.size() == 1 ? alike.get(0) : cell.text();
    }

    private boolean isTotal(Cell cell) {
        return !isEndpoint(cell)
                && Set.of("total", "totals", "sum", "grand total").contains(cell.title());
    }

    private void addTo(DemandTable table) {
        List<DecimalMark> marks = stated.stream()
                .map(each -> Numerals.markOf(each.volume().text()))
                .filter(mark -> mark != DecimalMark.UNKNOWN)
                .distinct()
                .toList();
        DecimalMark mark = marks.size() == 1 ? marks.get(0) : DecimalMark.UNKNOWN;
        boolean mayGroupByPoint = mark == DecimalMark.UNKNOWN && (sheet.separator() == ';' || !marks.isEmpty());
        for (Stated each : stated) {
            String from = endpoint(each.from(), "from");
            String to = endpoint(each.to(), "to");
            try {
                double gbps = gbps(each.volume().text(), mark, mayGroupByPoint);
                if (from != null && to != null) {
                    table.addStated(new Demand(from, to, gbps), each.volume().at());
                }
            } catch (BadInput problem) {
                problem.report(binding.diagnostics(), each.volume().at(), "traffic: ");
            }
        }
    }

    private @Nullable String endpoint(Cell cell, String label) {
        return TrafficKeys.ENDPOINT.read(
                new Node.Scalar(nameIn(cell), true, cell.source(), cell.offset()), label, binding);
    }

    private double gbps(String text, DecimalMark mark, boolean mayGroupByPoint) {
        if (mayGroupByPoint && POINT_FOR_THOUSANDS.matcher(text).matches()) {
            throw new BadInput(
                    Code.AMBIGUOUS_NUMBER,
                    "the point in " + quote(text) + " could mark thousands or decimals",
                    "write " + text.replace(".", "") + " or " + text + "0");
        }
        boolean bare = !text.isEmpty() && !Character.isLetter(text.charAt(text.length() - 1));
        return TrafficKeys.VOLUME.checked(
                Numerals.parse(text, Unit.GBPS, mark)
                        .multiply(bare ? gbpsPerUnit : BigDecimal.ONE)
                        .doubleValue(),
                text);
    }
}
