package dev.lightloom.render.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.testing.MixedNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceVarsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            j2  => {% for k, v in vars.acl.items() %}{{ k }}={{ v }} {% endfor %}  => -1=z 5=a 40=b 300=c any=d
            ftl => <#list vars.acl as k, v>${k}=${v} </#list>                      => -1=z 5=a 40=b 300=c any=d
            j2  => {{ vars.vlans | dictsort(reverse=true) }}                       => [(1000, 'y'), (200, 'x')]
            j2  => {{ vars.acl | dictsort | map('last') | join }}                  => zabcd
            j2  => {{ vars.gain }} {{ vars.gain * 2 }} {{ vars.gain == 2.5 }}      => 2.50 5.0 True
            j2  => {{ vars.gain + 'dB' }} {{ vars.gain.split('.') | last }}        => 2.50dB 50
            j2  => {{ [10, vars.gain] | min }} {{ vars.gain | round(0, 'ceil') }}  => 2.50 3.0
            j2  => {{ vars.mbps * 1000000 }} {{ vars.share * 1000 }} {{ vars.on }} => 50000000 250.0 True
            """)
    void numbersAreNumbersAsKeysAndAsValues(String suffix, String template, String expected, @TempDir Path templates)
            throws IOException {
        Files.writeString(Files.createDirectories(templates.resolve("junos")).resolve("extra." + suffix), template);
        MixedNetwork network = MixedNetwork.withTunnels(
                "vars={acl: {any: d, 300: c, 5: a, -1: z}, vlans: {200: x, 1000: y}, mbps: 50, share: 0.25, on: true, gain: 2.50}",
                "routers.mx.vars={acl: {40: b}}");

        String config = Renderer.render(network.inventory(), network.plan(), Platforms.with(templates))
                .get("mx.set");

        assertThat(config.strip()).endsWith("\n" + expected);
    }
}
