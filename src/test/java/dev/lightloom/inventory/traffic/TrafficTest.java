package dev.lightloom.inventory.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.inventory.read.Samples;
import dev.lightloom.inventory.read.SpoiltText;
import dev.lightloom.testing.Inventories;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrafficTest {
    private static final String NETWORK = Samples.TRIANGLE.substring(0, Samples.TRIANGLE.indexOf("demands:"));
    private static final List<Demand> EXPECTED =
            List.of(new Demand("bergen-r1", "molde-r1", 2.5), new Demand("oslo-r1", "bergen-r1", 1200));

    static Stream<String> sheets() {
        return Stream.of(
                "from,to,gbps\noslo,bergen,1200\nbergen,molde,2.5\n",
                "oslo,bergen,1.2T\nbergen-r1,molde,2.5",
                "Forecast, 2030;;\r\n;;\r\nSource;Destination;Traffic\r\noslo;bergen;1.200\r\n;;\r\n bergen ; molde ;2,5\r\nTotal;;1.202,5\r\n",
                "sep=;\nnote;gbps;to;from\n\"a;b\";1200;bergen;oslo\n;2,5;molde;bergen\n",
                "# exported\nfrom\tto\tDemand (Mb/s)\noslo\tbergen\t1,200,000\nbergen\tmolde\t2.5 Gbps\n",
                "from,to,gbps\noslo,bergen,\"1,200\"\nbergen,molde,2.5\n",
                ",Oslo,BERGEN,molde\nOslo,-,1200,0\nbergen,,,2.5\nmolde,0,0,0\n",
                "from,oslo,bergen,molde\noslo,,1200\nbergen,,,2.5\n",
                ";Traffic in Mb/s\n\n;from/to;molde;bergen;Total\n;oslo;;1200000;1200000\n;bergen;2500;;2500\n;Total;2500;1200000;1202500\n");
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void listsAndMatricesReadAsSpreadsheetsSaveThem(String csv) throws IOException {
        assertThat(read(csv.getBytes(StandardCharsets.UTF_8)).orThrow().demands())
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "from,to,gbps/oslo,bergen,2,5|2:15: error: this row has 4 cells",
                "from;to;gbps/oslo;bergen;1,200|2:13: error: traffic: the comma in '1,200' could mark",
                "from;to;gbps/oslo;bergen;1.200|2:13: error: traffic: the point in '1.200' could mark",
                "from,to,gbps//\"oslo\",bergn,1|3:8: error: to: there is no site or router 'bergn'",
                "olso,bregen,1/oslo,bergen,1|1:1: error: from: there is no site or router 'olso'",
                "from,to,gbps/oslo,bergen,|2:12: error: traffic: '' is not a number",
                "from,to,gbps/oslo,bergen,-1|2:13: error: traffic: '-1' is not possible",
                "from,to,2029,2030/oslo,bergen,1,2|1:1: error: it is not clear which column",
                "from,to,gbps/oslo,\"bergen,1|2:6: error: a quoted cell is not closed",
                ",oslo,bergen,paris/oslo,,1,2|1:14: error: to: there is no site or router 'paris'",
                "from,to,gbps|1:1: warning: the file has a heading but no demands",
                "hello|1:1: error: this is neither a list nor a matrix"
            })
    void whatCannotBeReadForSureIsReportedAtItsCell(String rows, String message) throws IOException {
        assertThat(read(rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8))
                        .diagnostics()
                        .text())
                .contains("demands.csv:" + message);
    }

    @Property(tries = 300, seed = "1")
    void aDamagedSheetGivesADiagnosticOrTraffic(@ForAll long seed) throws IOException {
        List<String> sheets = sheets().toList();
        Reading reading = read(SpoiltText.to(sheets.get(Math.floorMod(seed, sheets.size())), seed));
        reading.inventory()
                .ifPresentOrElse(
                        inventory -> assertThat(inventory.demands())
                                .allMatch(demand -> demand.gbps() >= 0 && demand.gbps() < 1e10),
                        () -> assertThat(reading.diagnostics().text())
                                .containsPattern("demands.csv:\\d+:\\d+: error: "));
    }

    @Test
    void repeatedDemandsAddUpExactlyInAnyOrder() {
        for (List<String> order : List.of(List.of("0.1", "0.2", "0.3"), List.of("0.3", "0.2", "0.1"))) {
            String demands = order.stream()
                    .map(gbps -> "{from: oslo, to: molde, gbps: " + gbps + "}")
                    .collect(Collectors.joining(","));
            assertThat(Inventories.parse(NETWORK, "demands=[" + demands + "]", "traffic.scale=200%")
                            .demands())
                    .containsExactly(new Demand("oslo-r1", "molde-r1", 1.2));
        }
    }

    @Test
    void aDualRouterSiteKeepsItsNameAndAStatedZeroIsKept() {
        Inventory inventory = Inventories.parse(
                NETWORK,
                "routers.oslo-r2={site: oslo, platform: junos}",
                "demands=[{from: oslo, to: molde, gbps: 0}, {from: oslo-r2, to: oslo-r1, gbps: 1}]");
        assertThat(inventory.demands())
                .containsExactly(new Demand("oslo", "molde-r1", 0), new Demand("oslo-r2", "oslo-r1", 1));
    }

    @Test
    void gravityTrafficIsAProductOfMassesScaledToItsLargestDemand() {
        List<Demand> demands = GravityTraffic.between(List.of("d", "c", "b", "a"), 7, 40);
        Map<String, Double> gbps =
                demands.stream().collect(Collectors.toMap(demand -> demand.from() + demand.to(), Demand::gbps));
        assertThat(gbps).hasSize(12);
        assertThat(Collections.max(gbps.values())).isEqualTo(40);
        assertThat(gbps.get("ac") * gbps.get("bd") / gbps.get("ad") / gbps.get("bc"))
                .isCloseTo(1, within(1e-3));
        assertThat(demands)
                .isEqualTo(GravityTraffic.between(List.of("a", "b", "c", "d"), 7, 40))
                .isNotEqualTo(GravityTraffic.between(List.of("a", "b", "c", "d"), 8, 40));
    }

    @Test
    void theGravityKeyGivesTheGeneratorsTraffic() {
        Inventory inventory = Inventories.parse(NETWORK, "traffic.gravity={largest_gbps: 40, seed: 3}");
        assertThat(inventory.demands()).hasSize(6).isEqualTo(GravityTraffic.of(inventory, 3, 40));
    }

    private static Reading read(byte[] csv) throws IOException {
        Path folder = Files.createTempDirectory("lightloom");
        Path sheet = Files.write(folder.resolve("demands.csv"), csv);
        try {
            return Inventories.reader()
                    .parse(
                            NETWORK + "traffic: {csv: demands.csv}",
                            folder.resolve("test.yaml").toString(),
                            List.of());
        } finally {
            Files.delete(sheet);
            Files.delete(folder);
        }
    }
}
