package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** Ansible's filters and tests that take a regular expression. */
final class RegexFilters {
    private static final String FLAGS = "ignorecase=false, multiline=false";

    private RegexFilters() {}

    static void addTo(Library filters, Library tests) {
        filters.add(
                "regex_replace(pattern, replacement='', " + FLAGS + ")",
                call -> regex(call, "pattern").replace(call.str(), call.text("replacement")));
        filters.add("regex_search(regex, *args, " + FLAGS + ")", RegexFilters::search);
        filters.add(
                "regex_findall(regex, multiline=false, ignorecase=false)",
                call -> Values.newList(
                        regex(call, "regex").matches(call.str()).stream().map(RegexFilters::captured)));
        tests.add(
                "match(pattern, " + FLAGS + ")",
                call -> regex(call, "pattern").matcher(call.str()).lookingAt());
        tests.add(
                "search regex(pattern, " + FLAGS + ")",
                call -> regex(call, "pattern").matcher(call.str()).find());
    }

    private static Regex regex(Call call, String parameter) {
        return new Regex(call.text(parameter), call.flag("ignorecase"), call.flag("multiline"));
    }

    private static Object search(Call call) {
        Regex regex = regex(call, "regex");
        List<Integer> groups = call.rest().positional().stream()
                .map(reference -> regex.referredTo(Values.text(reference)))
                .toList();
        Matcher match = regex.matcher(call.str());
        if (!match.find()) {
            return None.NONE;
        }
        return groups.isEmpty()
                ? match.group()
                : Values.newList(groups.stream()
                        .map(group -> Objects.<Object>requireNonNullElse(match.group(group), None.NONE)));
    }

    private static Object captured(MatchResult match) {
        List<Object> groups = Values.newList(
                IntStream.rangeClosed(1, match.groupCount()).mapToObj(i -> Objects.toString(match.group(i), "")));
        return groups.isEmpty() ? match.group() : groups.size() == 1 ? groups.get(0) : new Tuple(groups);
    }
}
