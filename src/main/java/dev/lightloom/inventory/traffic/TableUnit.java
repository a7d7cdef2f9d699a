package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.traffic.UnitMention.Use;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles the unit of a table's bare numbers: that of the heading, or else that of the rows around the data. */
final class TableUnit {
    private static final Pattern UNREAD_UNIT = Pattern.compile(
            "(?i)^\\W*units?\\s*[:=]|\\bin (thousands|millions|billions|bytes|bits|packets|[km]?pps|erlangs?|percent)\\b");
    private static final Pattern MULTIPLIER = Pattern.compile(
            "(?i)\\b(thousands|millions|billions|hundreds|tens) of\\b|(\\b(in|of|x)|[(\\[×:=]) ?[0-9][0-9.,]* ?[kmgt]?b(it|ps|/s)");
    private static final String FIX = "state the unit in the heading alone, such as 'Traffic (Mb/s)'";

    /** A mention in a row that holds no data. */
    private record Remark(Row row, UnitMention mention) {
        Position at() {
            return row.filled().get(0).at();
        }

        /** Comments are free prose, so they must be plainer than a title. */
        boolean statesUnit() {
            return mention.use() == Use.DECLARED || (mention.use() == Use.NAMED && !HeadedRows.isComment(row));
        }
    }

    private TableUnit() {}

    /** Empty if the table states none. Throws {@link BadInput} if it states one that is unclear. */
    static Optional<RateUnit> of(TableShape layout, Diagnostics diagnostics) {
        HeadedRows table = layout.table();
        Optional<RateUnit> headed = layout.volumeTitle().flatMap(VolumeTitle::unit);
        Optional<RateUnit> unit = headed.or(() -> remarked(table, diagnostics));
        RateUnit applied = unit.orElse(RateUnit.GBPS);
        remarks(table)
                .filter(remark -> remark.mention().unit() != applied)
                .filter(remark -> unit.isEmpty() || remark.statesUnit())
                .forEach(remark -> diagnostics.report(
                        Code.GUESSED_TABLE,
                        remark.at(),
                        "this row mentions " + quote(remark.mention().text()) + ", but the numbers are read as "
                                + applied.symbol(),
                        FIX));
        return unit;
    }

    private static Optional<RateUnit> remarked(HeadedRows table, Diagnostics diagnostics) {
        asides(table).filter(TableUnit::isUnclear).findFirst().ifPresent(row -> {
            throw VolumeTitle.unclearUnit(row.text(), row.filled().get(0).at());
        });
        Optional<Remark> first = remarks(table).filter(Remark::statesUnit).findFirst();
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Remark remark = first.get();
        RateUnit unit = remark.mention().rate(remark.at());
        remarks(table)
                .filter(other -> other.statesUnit() && other.mention().unit() != unit)
                .findFirst()
                .ifPresent(other -> {
                    throw new BadInput(
                            Code.CONFLICT,
                            other.at(),
                            "the table is said to be in both "
                                    + quote(remark.mention().text()) + " and "
                                    + quote(other.mention().text()),
                            FIX);
                });
        if (unit != RateUnit.GBPS && table.surrounds(remark.row())) {
            throw new BadInput(
                    Code.CONFLICT,
                    remark.at(),
                    "it is not clear which rows are in "
                            + quote(remark.mention().text()),
                    "keep each unit in a file of its own, or write it after each number");
        }
        if (unit != RateUnit.GBPS && HeadedRows.isComment(remark.row())) {
            diagnostics.report(
                    Code.GUESSED_TABLE,
                    remark.at(),
                    "this comment is taken to mean that the numbers are in " + unit.symbol(),
                    FIX);
        }
        return Optional.of(unit);
    }

    /** Whether the row gives the numbers a unit or a factor that cannot be read. */
    private static boolean isUnclear(Row row) {
        String text = row.text();
        List<UnitMention> mentions = UnitMention.in(text);
        if (mentions.isEmpty()) {
            return UNREAD_UNIT.matcher(text).find();
        }
        List<UnitMention> amounts =
                mentions.stream().filter(each -> each.use() == Use.AMOUNT).toList();
        boolean onlyAmounts = amounts.size() == mentions.size();
        return (MULTIPLIER.matcher(text).find() && (onlyAmounts || amounts.isEmpty()) && !isAboutTotal(text))
                || (onlyAmounts
                        && !HeadedRows.isComment(row)
                        && amounts.stream().anyMatch(each -> each.unit() != RateUnit.GBPS));
    }

    private static boolean isAboutTotal(String text) {
        return text.matches("(?is).*\\b(total|sum)\\b.*");
    }

    private static Stream<Remark> remarks(HeadedRows table) {
        return asides(table).flatMap(row -> UnitMention.in(row.text()).stream().map(each -> new Remark(row, each)));
    }

    /** A demand that has been commented out says nothing of the others. */
    private static Stream<Row> asides(HeadedRows table) {
        return Stream.of(Reason.TITLE, Reason.NOTE, Reason.COMMENT)
                .flatMap(table::skipped)
                .filter(row -> !HeadedRows.isComment(row)
                        || !Vocabulary.isNumber(row.cell(2).text()));
    }
}
