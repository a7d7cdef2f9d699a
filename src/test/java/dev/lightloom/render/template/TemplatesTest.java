package dev.lightloom.render.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.platform.Platforms;
import dev.lightloom.support.FindingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    record Port(String name, int speed, @Nullable String note) {}

    record Model(
            String name,
            String text,
            double thz,
            int big,
            String address,
            List<Port> ports,
            SortedMap<String, Integer> vlans) {}

    private static final Model MODEL = new Model(
            "r1",
            "{{ 7 * 7 }} ${7 * 7} {% if",
            191.3625,
            16777214,
            "10.0.0.5/31",
            List.of(new Port("a", 100, "first"), new Port("b", 400, null)),
            new TreeMap<>(Map.of("red", 10, "blue", 20)));

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {{ thz }} {{ big }}                                                          => 191.3625 16777214
            {{ text }}                                                                   => {{ 7 * 7 }} ${7 * 7} {% if
            {% for k in vlans %}{{ k }}={{ vlans[k] }};{% endfor %}                      => blue=20;red=10;
            {% for k, v in vlans.items() %}{{ k }}={{ v }};{% endfor %}                  => blue=20;red=10;
            {% for k, v in vlans | dictsort if v < 15 %}{{ k }}{% endfor %}              => red
            {% for e in vlans | dict2items %}{{ e.key }}{{ e.value }}{% endfor %}        => blue20red10
            {% for p in ports if p.speed > 100 %}{{ p.name }}{{ loop.length }}{% endfor %} => b1
            {% for p in ports %}{{ p.name }}{% else %}none{% endfor %}                   => ab
            {% for p in [] %}{{ p }}{% else %}none{% endfor %}                           => none
            {% for p in ports %}{{ loop.index }}{{ "," if not loop.last }}{% endfor %}   => 1,2
            a {%- if true -%} b {%- endif %} {{- ' c' }}                                 => ab c
            {{ ports | selectattr('note', 'defined') | map(attribute='name') | join }}   => a
            {% for speed, ps in ports | groupby('speed') %}{{ speed }}{{ ps[0].name }}{% endfor %} => 100a400b
            {{ ports | map(attribute='note', default='-') | map('upper') | join }}       => FIRST-
            {{ ports | rejectattr('speed', 'eq', 100) | map(attribute='name') | list }}  => ['b']
            a{% include 'absent.j2' ignore missing %}b                                   => ab
            {{ absent | default(2) + 1 }} {{ vlans.green.id | d('x') }}                  => 3 x
            {{ name | default(absent) }} {{ '' | default('e', true) }}                   => r1 e
            {% if absent is defined and absent.x %}y{% else %}n{% endif %}               => n
            {{ vlans['green'] is not defined }} {{ 'red' in vlans }}                     => True True
            {% set x = none %}{{ x is none }}                                            => True
            {{ vlans.get('green', 5) }} {{ vlans.keys() | list | length }}               => 5 2
            {% set ns = namespace(n=0) %}{% for p in ports %}{% set ns.n = ns.n + p.speed %}{% endfor %}{{ ns.n }} => 500
            {% set xs = [] %}{% for p in ports %}{{ xs.append(p.name) }}{% endfor %}{{ '+'.join(xs) }} => a+b
            {% macro m(a, b='z') %}{{ a }}{{ b }}{% endmacro %}{{ m(1) }}{{ m(2, b=3) }} => 1z23
            {{ address.split('.')[-1] }} {{ name.upper() }} {{ name.startswith('r') }}   => 5/31 R1 True
            {{ address | ipaddr('address') }} {{ address | ipaddr('netmask') }}          => 10.0.0.5 255.255.255.254
            {{ address | ansible.utils.ipaddr('peer') }} {{ address | ipaddr }}          => 10.0.0.4 10.0.0.5/31
            {{ '10.1.0.0/24' | ipaddr(1) }} {{ '10.1.0.0/24' | ipaddr('wildcard') }}     => 10.1.0.1/24 0.0.0.255
            {{ [address, 'x', '2001:db8::1/64'] | ipv6('network') | join }}              => 2001:db8::
            {{ address | ipmath(3) }} {{ name | ipaddr }}                                => 10.0.0.8 False
            {{ name | regex_replace('r([0-9])', 'n\\\\1') }} {{ (big > 1) | ternary('y', 'n') }} => n1 y
            {{ '%03d' | format(7) }} {{ vlans.values() | max }} {{ vlans | to_json }}    => 007 20 {"blue": 20, "red": 10}
            """)
    void jinjaWorksAsInAnsible(String template, String expected) throws IOException {
        assertThat(render("main.j2", template)).isEqualTo(expected + "\n");
    }

    @Test
    void jinjaBlocksLeaveNoBlankLines() throws IOException {
        String template =
                "{# note #}\n{% for p in ports %}\n  {% if p.speed %}\n port {{ p.name }}\n  {% endif %}\n{% endfor %}\nend\n";

        assertThat(render("main.j2", template)).isEqualTo(" port a\n port b\nend\n");
    }

    @Test
    void freeMarkerPrintsValuesPlainly() throws IOException {
        assertThat(render("main.ftl", "${thz} ${big} ${big gt 1} ${text}<#list vlans as k, v> ${k}=${v}</#list>"))
                .isEqualTo("191.3625 16777214 true {{ 7 * 7 }} ${7 * 7} {% if blue=20 red=10\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            j2  => {{ nmae }}                                    => 'nmae' is undefined
            j2  => {% if nmae %}x{% endif %}                     => 'nmae' is undefined
            j2  => {% if false %}{% elif vlans.rde == 1 %}{% endif %} => 'vlans.rde' is undefined
            j2  => {% if not ports[1].note %}x{% endif %}        => 'ports[1].note' is undefined
            j2  => {% for p in prots %}{% endfor %}              => 'prots' is undefined
            j2  => {{ 'a' ~ vlans['x'] | upper }}                => 'vlans['x']' is undefined
            j2  => {{ absent | default(missing) }}               => 'missing' is undefined
            j2  => {{ ports | map(attribute='nmae') | join }}    => 'nmae' is undefined
            j2  => {{ ports | selectattr('sped', 'eq', 1) }}     => 'sped' is undefined
            j2  => {{ name | uper }}                             => there is no filter 'uper'
            j2  => {{ address | ipaddr('mask') }}                => there is no query 'mask'
            j2  => {% if name %}                                 => not closed with {% endif %}
            j2  => {% fi name %}                                 => there is no tag 'fi'
            j2  => {{ name.getClass() }}                         => there is no text method 'getClass'
            j2  => {{ name.class }}                              => 'name.class' is undefined
            j2  => {{ ports.stream() }}                          => there is no list method 'stream'
            j2  => {{ text | render }}                           => there is no filter 'render'
            j2  => {{ today() }}                                 => there is no function 'today'
            j2  => {% include '../../outside.txt' %}             => there is no template
            j2  => {% include 'dev/lightloom/cli/Main.class' %}  => there is no template
            ftl => ${nmae}                                       => 'nmae' is undefined
            ftl => <#if vlans.rde == 1></#if>                    => 'vlans.rde' is undefined
            ftl => <#if name>                                    => end of file
            ftl => ${"java.lang.Object"?new()}                   => not allowed
            ftl => ${vlans?api.size()}                           => api_builtin_enabled
            ftl => ${name.class}                                 => Expected a hash
            ftl => <#include "../../outside.txt">                => there is no template
            """)
    void aMistakeIsNamedWithItsLine(String suffix, String template, String problem) throws IOException {
        Files.writeString(root.resolve("outside.txt"), "private");

        assertThatThrownBy(() -> render("main." + suffix, "first\nsecond\n" + template))
                .isInstanceOf(FindingException.class)
                .hasMessageContainingAll("main." + suffix + ":3: error: ", problem, "(rendering r1.txt)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            j2  => {% include 'common/part.j2' %}                     => {{ @ }}
            j2  => {% include ['x.j2', 'common/' ~ 'part.j2'] %}      => {{ @ }}
            j2  => {% include '../common/part.j2' %}                  => {{ @ }}
            j2  => {% import 'common/part.j2' as p %}{{ p.m() }}      => {% macro m() %}{{ @ }}{% endmacro %}
            j2  => {% from 'common/part.j2' import m %}{{ m() }}      => {% macro m() %}{{ @ }}{% endmacro %}
            ftl => <#include "../common/part.ftl">                    => ${@}
            ftl => <#import "/common/part.ftl" as p><@p.m/>           => <#macro m>${@}</#macro>
            """)
    void includedFilesSeeTheModelAndAreBlamedForTheirOwnMistakes(String suffix, String main, String part)
            throws IOException {
        write("common/part." + suffix, "\n" + part.replace("@", "name"));
        assertThat(render("main." + suffix, main).strip()).isEqualTo("r1");

        write("common/part." + suffix, "\n" + part.replace("@", "nmae"));
        assertThatThrownBy(() -> render("main." + suffix, main))
                .hasMessageContaining("part." + suffix + ":2: error: 'nmae'");
    }

    @Test
    void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
        write("box/platform.yaml", "");
        Files.createSymbolicLink(
                root.resolve("templates/box/linked.txt"), Files.writeString(root.resolve("outside.txt"), "private"));

        assertThatThrownBy(() -> render("main.j2", "{% include 'linked.txt' %}"))
                .hasMessageContaining("leads out of the template folder");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ftl => <#include "main.ftl">
            j2  => {% include 'main.j2' %}
            """)
    void endlessInclusionIsAFinding(String suffix, String template) {
        assertThatThrownBy(() -> render("main." + suffix, template)).isInstanceOf(FindingException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "box/mian.j2, is not a section of box (main)",
        "junso/igp.ftl, not in the folder of a platform",
        "box/main.ftl, keep one"
    })
    void aTemplateThatNothingWouldReadIsRefused(String file, String problem) throws IOException {
        write(file, "text");

        assertThatThrownBy(() -> render("main.j2", "text"))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining(problem);
    }

    private String render(String file, String template) throws IOException {
        write(
                "box/platform.yaml",
                "{device: roadm, names: {pattern: '.*', rule: any}, files: {config: {extension: txt, sections: [main]}}}");
        write("box/" + file, template);
        return new Templates(Platforms.with(root.resolve("templates")))
                .render(new DeviceFile("r1", "box", "config", MODEL));
    }

    private void write(String file, String text) throws IOException {
        Path path = root.resolve("templates").resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
    }
}
