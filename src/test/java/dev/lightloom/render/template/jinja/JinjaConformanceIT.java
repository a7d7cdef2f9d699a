package dev.lightloom.render.template.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.lightloom.render.template.jinja.library.Library;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds Lightloom's Jinja to Debian's Jinja2 and Ansible: whatever text it gives is theirs. */
class JinjaConformanceIT {
    private static final List<String> TEXTS = list("""
            '' ¦ name ¦ ' two  Words\\tin-one ' ¦ 'a\\n\\n b\\n' ¦ 'É😀<&"x' ¦ '12' ¦ '-1.5e2' ¦ 'yes' ¦ 'YQ==' ¦ '{}%s, {}' ¦ '%s'
            '<i>a</i>&copy;&#65;'
            """);
    private static final List<String> LISTS =
            list("[] ¦ tags ¦ numbers ¦ ports ¦ [[1, 'b'], [0, 'a']] ¦ [none, 1.5, on]");
    private static final List<String> MAPPINGS = list("{} ¦ vlans ¦ acl");
    private static final List<String> OTHERS = list("""
            0 ¦ 7 ¦ -2.5 ¦ 1234567.125 ¦ on ¦ none ¦ absent ¦ (2, 1) ¦ range(3) ¦ vlans.items() ¦ ('a' if off) ¦ ('<a b' | e) ¦ address
            namespace(e=1) ¦ (vlans | dict2items)
            """);
    private static final List<String> VALUES =
            Stream.of(TEXTS, LISTS, MAPPINGS, OTHERS).flatMap(List::stream).toList();
    private static final List<String> ARGUMENTS = list("""
            () ¦ (0) ¦ (2) ¦ (-1) ¦ (10) ¦ (true) ¦ (none) ¦ ('') ¦ ('e') ¦ (' ') ¦ ('speed') ¦ ('blue') ¦ ('upper') ¦ ('odd') ¦ ([4, 'core'])
            (vlans) ¦ (vlans.keys()) ¦ ('utf-8') ¦ (1, 'floor') ¦ (9, '.') ¦ ('e', 1) ¦ ('e', 'E') ¦ ('', '-', 2) ¦ (true, true) ¦ (false, 'value') ¦ (5, true, '', 0)
            ('speed', 'gt', 100) ¦ (attribute='peer.site') ¦ (attribute=0) ¦ (attribute='note', default=1) ¦ (reverse=true)
            """);

    @TempDir
    Path folder;

    @Test
    void theExamplesOfTheUnitTestAreRight() throws IOException {
        List<Samples.Example> examples = Samples.examples();

        assertThat(ansible(examples.stream().map(Samples.Example::template).toList()))
                .isNotEmpty()
                .containsExactlyElementsOf(
                        examples.stream().map(Samples.Example::text).toList());
    }

    @Test
    void whiteSpaceAroundEveryKindOfTag() throws IOException {
        List<String> blanks = List.of("", " \t", "\n", "a ", "a\n  ", " \n\n b");
        List<String> signs = List.of("", "-", "+");
        List<String> tags = Stream.of(
                        combine("{%$ set a = 1 $%}", signs, signs),
                        combine("{#$ why $#}", signs, signs),
                        combine("{{$ mtu $}}", signs, List.of("", "-")),
                        combine("{%$ raw $%}\n {{\n {% endraw %}", signs, List.of("", "-")),
                        combine("{% raw %} a\n {%$ endraw $%}", signs, signs))
                .flatMap(List::stream)
                .toList();

        assertAllGiveTheSameText(combine("$$$$", blanks, tags, blanks, List.of("", "{% if on %}z{% endif %}")));
    }

    static Stream<Object[]> offered() {
        return Stream.of(
                new Object[] {"{{ [$ | $$] }}", VALUES, Library.FILTERS},
                new Object[] {"{{ $ is $$ }}", VALUES, Library.TESTS},
                new Object[] {"{{ [$.$$] }}", TEXTS, Library.TEXT_METHODS},
                new Object[] {"{% set v = $ %}{{ v.$$ }} {{ v }}", LISTS, Library.LIST_METHODS},
                new Object[] {"{% set v = $ %}{{ v.$$ }} {{ v }}", MAPPINGS, Library.MAPPING_METHODS},
                new Object[] {"{% set v = $$$ %}{{ v.blue | default(v) }}", List.of(""), Library.FUNCTIONS});
    }

    /** The names come from the product's own tables, so a new entry is compared without being listed here. */
    @ParameterizedTest
    @MethodSource("offered")
    void everyEntryOfTheLibrary(String form, List<String> values, Library library) throws IOException {
        List<String> accepted = new ArrayList<>();
        for (String name : library.names()) {
            List<String> templates = name.matches("\\w+")
                    ? combine(form, values, List.of(name), ARGUMENTS)
                    : combine("{{ numbers | select('$', $) }}", List.of(name), values);
            assertThat(accepted.addAll(accepted(templates)))
                    .as("some call of %s gives text", name)
                    .isTrue();
        }

        assertAllGiveTheSameText(accepted);
    }

    @Test
    void operatorsAndSlices() throws IOException {
        List<String> operators = list("+ ¦ - ¦ * ¦ / ¦ // ¦ % ¦ ~ ¦ == ¦ < ¦ in ¦ and");
        List<String> operands = Stream.concat(OTHERS.stream(), list("'%s' ¦ '12' ¦ tags ¦ numbers ¦ vlans").stream())
                .toList();
        List<String> bounds = List.of("", "0", "2", "-1", "-9", "9");

        assertAllGiveTheSameText(accepted(combine("{{ [$ $ $] }}", operands, operators, operands)));
        assertAllGiveTheSameText(
                combine("{{ $[$:$:$] }}", List.of("name", "numbers"), bounds, bounds, List.of("", "2", "-1", "-3")));
    }

    @Test
    void formats() throws IOException {
        List<String> values = list("0 ¦ -1234567 ¦ 255 ¦ 2.5 ¦ -0.00001234 ¦ 1e20 ¦ name ¦ on");
        List<String> sizes = List.of("", "9", "09.2", ".0");

        assertAllGiveTheSameText(accepted(combine(
                "{{ '%$$$' % $ }}",
                List.of("", "-", "+", "#"), sizes, list("s ¦ r ¦ d ¦ X ¦ o ¦ f ¦ e ¦ g ¦ c"), values)));
        assertAllGiveTheSameText(accepted(combine(
                "{{ '{:$$$}'.format($) }}",
                List.of("", "*^", "<", "=+", "#"),
                List.of("", "9", "09", ".2", "12,"),
                List.of("", "s", "d", "b", "x", "f", "E", "g", "%"),
                values)));
    }

    @Test
    void regularExpressions() throws IOException {
        List<String> patterns =
                list("""
                ^ ¦ $ ¦ .* ¦ (.*?) ¦ \\w+ ¦ (\\d+)|(-) ¦ [[a&&b] ¦ []a] ¦ [^\\s.]{,2} ¦ a{ ¦ \\b ¦ b\\Z ¦ (?i)É ¦ (?m)^. ¦ (?s).$ ¦ (?<=a)(b)?
                (?P<a_b>.)(?P=a_b) ¦ (?:a|b)+? ¦ \\h
                """).stream().map(pattern -> pattern.replace("\\", "\\\\")).toList();
        List<String> calls = list("""
                regex_replace(p, '<\\\\g<0>$\\\\n>') ¦ regex_replace(p, '\\\\1', multiline=true) ¦ regex_findall(p, ignorecase=true) ¦ regex_search(p)
                """);

        assertAllGiveTheSameText(accepted(combine(
                "{% set p = '$' %}{{ [$ | $] }}", patterns, list("'' ¦ 'aab\\nAb\\n' ¦ 'é-10.0 [a{&]'"), calls)));
    }

    @Test
    void addressQueries() throws IOException {
        List<String> addresses = list("""
                10.0.0.1 ¦ 10.0.0.1/32 ¦ 10.0.0.4/31 ¦ 10.0.0.4/30 ¦ 10.0.0.6/30 ¦ 10.0.0.7/30 ¦ 10.1.0.0/255.255.0.0 ¦ 0.0.0.0/0 ¦ 10.1/16
                2001:DB8:0:0::1 ¦ 2001:db8::/64 ¦ 2001:db8::/127 ¦ 2001:db8:0:1:1:1:1:1/126 ¦ ::ffff:10.0.0.1 ¦ 10.0.0.256 ¦ 10.0.0.1/33 ¦ r1
                """);
        List<String> queries = list("""
                 ¦ 1 ¦ -1 ¦ 300 ¦ address ¦ host ¦ address/prefix ¦ cidr ¦ prefix ¦ network ¦ subnet ¦ network/prefix ¦ net ¦ netmask
                hostmask ¦ wildcard ¦ broadcast ¦ size ¦ version ¦ peer
                """);

        assertAllGiveTheSameText(
                accepted(combine("{{ [$ | ansible.utils.ipaddr('$')] }}", combine("'$'", addresses), queries)));
        assertAllGiveTheSameText(
                accepted(combine("{{ ['$'] | $('$') }}", addresses, List.of("ipv4", "ipv6"), queries.subList(0, 6))));
    }

    @Test
    void randomTemplates() throws IOException {
        List<String> templates = Stream.generate(new RandomTemplates(Long.getLong("jinja.seed", 1))::next)
                .limit(2000)
                .toList();

        assertThat(assertNoneDiffers(templates)).as("templates that give text").isGreaterThan(1800);
    }

    private void assertAllGiveTheSameText(List<String> templates) throws IOException {
        assertThat(assertNoneDiffers(templates)).isPositive().isEqualTo(templates.size());
    }

    /** Each gives the same text in both, or an error in both. Returns how many gave text. */
    private long assertNoneDiffers(List<String> templates) throws IOException {
        List<String> theirs = ansible(templates);
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < templates.size(); i++) {
            String ours = lightloom(templates.get(i)).orElse(null);
            if (!Objects.equals(ours, theirs.get(i))) {
                differences.add("\n" + Json.mapper().valueToTree(Arrays.asList(templates.get(i), ours, theirs.get(i))));
            }
        }
        assertThat(differences).as("template, Lightloom's text, Ansible's text").isEmpty();
        return theirs.stream().filter(Objects::nonNull).count();
    }

    /** Most pairings of a value and a call are nonsense, which Lightloom may refuse, though never by crashing. */
    private static List<String> accepted(List<String> templates) {
        return templates.stream()
                .filter(template -> lightloom(template).isPresent())
                .toList();
    }

    private static Optional<String> lightloom(String template) {
        try {
            return Optional.of(Samples.render(template));
        } catch (JinjaFault refused) {
            return Optional.empty();
        } catch (RuntimeException crash) {
            throw new AssertionError(template, crash);
        }
    }

    private List<String> ansible(List<String> templates) throws IOException {
        Path input = Files.writeString(folder.resolve("templates.json"), Json.pretty(templates));
        ProcessBuilder python = new ProcessBuilder(
                "/usr/bin/python3", Samples.FOLDER.resolve("oracle.py").toString(), input.toString());
        python.environment().put("ANSIBLE_HOME", folder.toString());
        Run run = Run.program(python);
        assertThat(run.status()).as(run.err()).isZero();
        return Json.mapper().readValue(run.out(), new TypeReference<>() {});
    }

    /** The form with its dollar signs filled from the lists, in every combination. */
    @SafeVarargs
    private static List<String> combine(String form, List<String>... choices) {
        String[] fixed = form.split("\\$", -1);
        List<String> texts = List.of(fixed[0]);
        for (int i = 0; i < choices.length; i++) {
            List<String> choice = choices[i];
            String after = fixed[i + 1];
            texts = texts.stream()
                    .flatMap(start -> choice.stream().map(each -> start + each + after))
                    .toList();
        }
        return texts;
    }

    private static List<String> list(String table) {
        return List.of(table.split(" ¦ |\n"));
    }
}
