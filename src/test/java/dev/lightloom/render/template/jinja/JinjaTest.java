package dev.lightloom.render.template.jinja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.render.template.jinja.library.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JinjaTest {
    @ParameterizedTest
    @MethodSource("dev.lightloom.render.template.jinja.Samples#examples")
    void givesTheTextOfJinja2(Samples.Example example) {
        assertThat(Samples.render(example.template())).isEqualTo(example.text());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {% if on && off %}{% endif %}              => found '&&'; write 'and'
            {{ !on }}                                  => found '!'; write 'not'
            {{ on ? 1 : 2 }}                           => write 'a if condition else b'
            {% unless on %}{% endunless %}             => there is no tag 'unless'; write 'if not'
            {% if on %}{% endfor %}                    => 'endfor' does not belong here; expected elif or else or endif
            {% autoescape true %}                      => write '| e' on each value
            {% if on %}{% else if off %}{% endif %}    => write 'elif'
            {{ mtu eq 1 }}                             => write ==
            {{ mtu == null }}                          => write 'none'
            {% for k in acl %}{{ acl.pop(k) }}{% endfor %} => keys changed while they were in use
            {{ '10.0.0.1/0.0.0.255' | ipaddr }}        => any mask as a length
            {% break %}                                => must stand in a loop
            {{ name                                    => not closed with }}
            {# why                                     => not closed with #}
            {{ mtu | add(1) }}                         => there is no filter 'add'; write 'a + b'
            {{ tags | lenght }}                        => did you mean 'length'?
            {{ tags is containing 'a' }}               => there is no test 'containing'; write 'part in whole'
            {{ lookup('env', 'HOME') }}                => put the value in vars
            {{ tags | random }}                        => put the value in vars
            {{ tags | sort(key='a') }}                 => no argument 'key'; it takes (reverse=false, case_sensitive=false, attribute=none)
            {{ name | upper(1) }}                      => too many arguments
            {{ name | replace('a') }}                  => 'new' is missing
            {{ ports | sort(attribute='sped') }}       => 'sped' is undefined
            {{ absent | sort }}                        => 'absent' is undefined
            {{ [absent] }}                             => 'absent' is undefined
            {{ 'mtu ' + mtu }}                         => cannot apply '+' to the text 'mtu ' and 9000; join text with '~'
            {{ '10' > 9 }}                             => cannot order the text '10' and 9; convert one with '| int'
            {{ '%d' % name }}                          => expected a number but found the text 'Core-r1'
            {{ '%s %s' % 1 }}                          => no value for the field '%s'
            {{ mtu / 0 }}                              => division by zero
            {{ 1e308 * 10 }}                           => not a finite
            {{ auth.keys }}                            => for the key write ['keys']
            {{ name.upper }}                           => call it as .upper()
            {{ 'a' ~ vlans.keys() }}                   => the result of keys() is not a list; add '| list'
            {% for k, v in vlans %}{% endfor %}        => write '.items()'
            {% set vlans.blue = 1 %}                   => first write {% set vlans = namespace() %}
            {% macro m(a) %}{% endmacro %}{{ m(b=1) }} => the macro m(a) takes no argument 'b'
            {{ name | regex_replace('(?x) a') }}       => a group that is not offered
            {{ name | regex_replace('r', '\\\\1') }}   => the pattern has no group '1'
            {{ '10.0.0.0/24' | ipaddr('address') }}    => ask for 'network'
            {{ '10.1/16' | ipaddr }}                   => write all four parts
            {{ '255.255.255.255' | ipmath(1) }}        => outside the address space
            {{ range(10 ** 9) }}                       => 1000000 items at most
            {{ name * 10 ** 8 }}                       => 100000000 characters at most
            {{ 9 ** 99999 }}                           => too large
            """)
    void anErrorNamesTheConstructAndTheRemedy(String template, String message) {
        assertThatThrownBy(() -> Samples.render("{# one\ntwo -#}\n\n" + template))
                .isInstanceOfSatisfying(
                        JinjaFault.class, fault -> assertThat(fault.line()).isEqualTo(4))
                .hasMessageContaining(message);
    }

    @Test
    void aHeaderCannotChangeTheSettings() {
        assertThatThrownBy(() -> Samples.render("#jinja2: trim_blocks: False\n"))
                .hasMessageContaining("cannot set 'trim_blocks: False'");
    }

    @Test
    void aKeyThatIsANumberAnswersToItsTextToo() {
        assertThat(Samples.render(
                        "{{ acl['10'] }} {% for k in acl if k == '9' %}{{ 'a' + k }} {{ k.zfill(2) }}{% endfor %}"))
                .isEqualTo("log a9 09");
    }

    @Test
    void aPlainImportSeesVariablesUnlessJinja2WouldGiveOtherText() {
        assertThat(Samples.render("{% import 'macros.j2' as m %}{{ m.host() }}"))
                .isEqualTo("Core-r1");
        assertThat(Samples.render("{% import 'macros.j2' as m without context %}{{ m.size() }}"))
                .isEqualTo("1500");
        assertThatThrownBy(() -> Samples.render("{% import 'macros.j2' as m %}{{ m.size() }}"))
                .hasMessageContainingAll("'mtu'", "with context");
    }

    @Test
    void thePartsOfAPairHaveNames() {
        assertThat(Samples.render("{% for e in acl.items() %}{{ e.key }}{{ e.value }} {% endfor %}"))
                .isEqualTo("9permit 10log 100deny ");
    }

    @Test
    void aTemplateCannotChangeWhatTheNextOneSees() {
        assertThat(Samples.render("{{ numbers.append(1) }}{{ numbers | length }}"))
                .isEqualTo("5");
        assertThat(Samples.render("{{ numbers | length }}")).isEqualTo("4");
    }

    @Test
    void theManualListsAllThatIsOffered() throws IOException {
        assertThat(Files.readString(Path.of("docs/templates.md")))
                .contains(Stream.of(
                                Library.FILTERS,
                                Library.TESTS,
                                Library.FUNCTIONS,
                                Library.TEXT_METHODS,
                                Library.LIST_METHODS,
                                Library.MAPPING_METHODS)
                        .flatMap(library -> library.names().stream())
                        .map(name -> "`" + name + "`")
                        .toList());
    }
}
