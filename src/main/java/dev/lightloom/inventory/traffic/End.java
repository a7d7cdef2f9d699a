package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.csv.Sheet.Cell;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An end of a demand, and the words that tables have for it. */
enum End {
    FROM(
            "from source src origin ingress",
            "sources origins orig sender start head headend local von quelle de origine origen origem da van bron",
            "a 1"),
    TO(
            "to target destination dst dest egress",
            "targets destinations tgt sink receiver tail tailend remote peer nach ziel senke vers destino"
                    + " destinazione naar doel bestemming",
            "z b 2 end");

    private static final List<String> PLACES = List.of(("site node router pop pe device host hostname city location loc"
                    + " dc end endpoint point side termination id name code standort knoten")
            .split(" "));

    private final String plain;
    private final Pattern words;
    private final Pattern marks;

    /** {@code marks} name an end only as the title of a column. */
    End(String plain, String others, String marks) {
        this.plain = plain;
        words = Pattern.compile((plain + " " + others).replace(' ', '|'));
        this.marks = Pattern.compile(marks.replace(' ', '|'));
    }

    /** The titles that win over any other, the first of them most. */
    String[] plainTitles() {
        return plain.split(" ");
    }

    static Optional<End> ofWord(String word) {
        return Stream.of(values())
                .filter(end -> end.words.matcher(word).matches())
                .findFirst();
    }

    /** The end that a column is for: "Source Site", "dst_id", "Z End", "node2". */
    static Optional<End> ofTitle(Cell title) {
        List<String> words = title.words().stream()
                .map(word -> PLACES.contains(word) ? word : withoutPlace(word))
                .toList();
        List<String> telling =
                words.stream().filter(word -> !PLACES.contains(word)).toList();
        // "End" is a mere place in "A End", but the whole point of "End Node".
        String word = telling.size() == 1 ? telling.get(0) : telling.isEmpty() && words.contains("end") ? "end" : "";
        boolean number = words.size() == 1 && word.matches("[0-9]+");
        return ofWord(word)
                .or(() -> Stream.of(values())
                        .filter(end -> !number && end.marks.matcher(word).matches())
                        .findFirst());
    }

    /** Whether the title says that the column holds sites or routers, but not which end they are. */
    static boolean isPlace(Cell title) {
        return title.title().matches("(site|node|router|pop)( (name|id))?");
    }

    /** Words may be run together, as in "srcnode". */
    private static String withoutPlace(String word) {
        return PLACES.stream()
                .filter(word::endsWith)
                .map(place -> word.substring(0, word.length() - place.length()))
                .filter(rest -> ofWord(rest).isPresent() || rest.equals("a") || rest.equals("z"))
                .findFirst()
                .orElse(word);
    }
}
