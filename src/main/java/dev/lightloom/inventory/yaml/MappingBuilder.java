package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node.Entry;
import dev.lightloom.inventory.yaml.Node.Mapping;
import dev.lightloom.inventory.yaml.Node.Scalar;
import dev.lightloom.inventory.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the entries of one mapping, resolving merge keys and reporting duplicates. */
final class MappingBuilder {
    private final Diagnostics diagnostics;
    private final List<Entry> stated = new ArrayList<>();
    private final List<Entry> merged = new ArrayList<>();

    MappingBuilder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void add(Entry entry) {
        if (entry.name().equals("<<") && !entry.key().quoted()) {
            merge(entry);
        } else if (!rejoinNumber(entry)) {
            stated.add(entry);
        }
    }

    /** A stated key overrides a merged one, and an earlier merge overrides a later one. */
    List<Entry> entries() {
        Map<String, Entry> distinct = new LinkedHashMap<>();
        for (Entry entry : stated) {
            Entry first = distinct.putIfAbsent(entry.name(), entry);
            if (first != null) {
                reportDuplicate(first, entry, diagnostics);
            }
        }
        for (Entry entry : merged) {
            distinct.putIfAbsent(entry.name(), entry);
        }
        return List.copyOf(distinct.values());
    }

    static void reportDuplicate(Entry first, Entry second, Diagnostics diagnostics) {
        diagnostics.report(
                Code.DUPLICATE,
                second.key().at(),
                "duplicate " + Wording.quote(second.name()) + ": it is already defined at "
                        + first.key().at(),
                "rename or remove one of the two, or join them");
    }

    private void merge(Entry entry) {
        for (Node item : entry.value() instanceof Sequence list ? list.items() : List.of(entry.value())) {
            if (item instanceof Mapping mapping) {
                merged.addAll(mapping.entries());
            } else {
                diagnostics.report(
                        Code.WRONG_TYPE,
                        entry.key().at(),
                        "only mappings can be merged with '<<'",
                        "write <<: *anchor, with the anchor on a mapping");
            }
        }
    }

    /** Inside braces YAML reads "gbps: 1,5" as the number 1 and a key 5. That is never what was meant. */
    private boolean rejoinNumber(Entry entry) {
        Scalar tail = entry.key();
        if (stated.isEmpty()
                || !isDigitAt(tail, 0)
                || !(entry.value() instanceof Scalar value && value.text().isEmpty())) {
            return false;
        }
        Entry last = stated.get(stated.size() - 1);
        if (last.value() instanceof Scalar head
                && isDigitAt(head, head.text().length() - 1)
                && head.offset() + head.text().length() + 1 == tail.offset()
                && head.source().text().charAt(tail.offset() - 1) == ','
                && head.text().length() < Limits.MAX_KEY_LENGTH) {
            stated.set(
                    stated.size() - 1,
                    new Entry(
                            last.key(),
                            new Scalar(head.text() + "," + tail.text(), false, head.source(), head.offset())));
            return true;
        }
        return false;
    }

    private static boolean isDigitAt(Scalar scalar, int index) {
        return !scalar.quoted()
                && !scalar.text().isEmpty()
                && Character.isDigit(scalar.text().charAt(index));
    }
}
