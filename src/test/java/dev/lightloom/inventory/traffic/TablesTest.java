package dev.lightloom.inventory.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.inventory.read.Samples;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headings, units and directions. In these tables ¶ ends a row. */
class TablesTest {
    static final String NETWORK = Samples.TRIANGLE.substring(0, Samples.TRIANGLE.indexOf("demands:"));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Traffic (Mbits/s)|0.25
            Mbit/sec|0.25
            Mb/sec|0.25
            Mbit|0.25
            Mb|0.25
            mbs|0.25
            TrafficMbps|0.25
            trafficmbps|0.25
            TRAFFIC_MBPS|0.25
            rate_mbit_s|0.25
            Load [MBit/s]|0.25
            megabits per second|0.25
            Peak 2030 Mbps|0.25
            p95 Mbps|0.25
            Week 12 Mb/s|0.25
            Débit (Mbit/s)|0.25
            kBit/s|0.00025
            throughputbps|0.00000025
            bits/sec|0.00000025
            Tbit/s|250000
            Demand (G)|250
            Peak traffic|250
            """)
    void aUnitIsReadInEverySpelling(String title, double gbps) throws IOException {
        assertReadsAs("from,to," + title + "¶oslo,molde,250", gbps);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Destination Site,Source Site,Mbps¶molde,oslo,250",
                "dst_node,mbps,src_node¶molde,250,oslo",
                "targetId,sourceId,Mbps,Notes¶molde,oslo,250,cdn",
                "dstnode,srcnode,Mbps¶molde,oslo,250",
                "Z End,A End,Mbps¶molde,oslo,250",
                "node2,node1,Mbps¶molde,oslo,250",
                "End Node,Start Node,Mbps¶molde,oslo,250",
                "Nach;Von;Mbit/s¶molde;oslo;250",
                "Destination,Site,Mbps¶molde,oslo,250",
                "Demand ID,Traffic class,to,from,Peak Mbps,distance_km¶7,gold,molde,oslo,250,400",
                "# to,from,mbps¶molde,oslo,250",
                "from,to,value,unit¶oslo,molde,250,Mbit/s",
                "from,to,traffic¶,,Mb/s¶oslo,molde,250",
                "from,to,traffic¶oslo,molde,250¶All figures in Mbps",
                "Terabit project¶Unit:,Mbps¶oslo,molde,250",
                "Plan for the 400 Gb/s core¶from,to,traffic¶oslo,molde,0.25",
                "from,to,mbps¶oslo,molde,250¶Source,Target,Mbps¶Subtotal,,250",
                ",oslo,molde¶oslo,,250¶molde,,¶Unit: Mbit/s",
                "To \\ From (Mb/s),oslo,molde¶oslo,,¶molde,250,",
                "From → / To ↓,oslo,molde¶molde,0.25,",
                "To → / From ↓,oslo,molde¶oslo,,0.25",
                "Start,May,End,June¶to,from,mbps¶molde,oslo,250",
                "Forecast¶,,oslo,molde¶,oslo,,0.25¶,Total,,0.25",
                "Site ID,oslo,molde¶oslo,,0.25",
                "From → To,oslo,molde¶oslo,,0.25",
                "rows: destination,oslo,molde¶molde,0.25,"
            })
    void columnsAndUnitsAreFoundWhereverTheyStand(String table) throws IOException {
        assertReadsAs(table, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            oslo,molde,~120¶molde,oslo,3|1:12: error: traffic: '~120' is not a number
            oslo,molde,¶molde,oslo,3|1:11: error: traffic: '' is not a number
            olso,molde,n/a¶molde,oslo,3|1:1: error: from: there is no site or router 'olso'
            Mihin,Mistä,Gbps¶oslo,molde,3|1:1: error: this heading is not understood: no column is called 'from' or 'to'
            Nr,Source,Mihin,Gbps¶1,oslo,molde,3|1:1: error: this heading is not understood: no column is called 'to'
            to,whence¶oslo,molde,3|1:1: error: this heading is not understood
            Source Site,Source Router,to,gbps¶oslo,oslo,molde,3|1:13: error: it is not clear which column is 'from'
            from,to,gbps¶oslo,molde,3¶to,from,gbps¶oslo,bergen,3|3:1: error: from: there is no site or router 'to'
            from,to,gbps¶oslo,molde,3¶from,to,mbps¶oslo,bergen,3|3:9: error: traffic: 'mbps' is not a number
            from,to,gbps¶#N/A,molde,3|2:1: error: from: there is no site or router '#N/A'
            from,to,distance_km¶oslo,molde,3|1:9: error: 'distance_km' is not traffic
            from,to,Demand ID¶oslo,molde,3|1:9: error: 'Demand ID' is not traffic
            from,to,Load %¶oslo,molde,3|1:9: error: 'Load %' is not traffic
            from,to,cost per Gbps¶oslo,molde,3|1:9: error: 'cost per Gbps' is not traffic
            km,oslo,molde¶oslo,,3|1:1: error: 'km' is not traffic
            from,to,MB/s¶oslo,molde,3|1:9: error: 'MB/s' is not a rate of bits
            from,to,Volume (GB)¶oslo,molde,3|1:9: error: 'GB' is not a rate of bits
            from,to,Mibit/s¶oslo,molde,3|1:9: error: 'Mibit/s' is not a rate of bits
            from,to,Gbit/day¶oslo,molde,3|1:9: error: 'Gbit/day' is not a rate of bits
            from,to,Traffic (M)¶oslo,molde,3|1:9: error: the unit in 'Traffic (M)' is not understood
            from,to,Traffic (100 Mbps)¶oslo,molde,3|1:9: error: the unit in
            from,to,Demand (10G)¶oslo,molde,3|1:9: error: the unit in
            from,to,Mbps x1000¶oslo,molde,3|1:9: error: the unit in
            from,to,traffic,Unit: Mbps¶oslo,molde,3|1:17: error: the unit in
            Traffic in thousands¶oslo,molde,3|1:1: error: the unit in
            Traffic in 10 Gbps¶oslo,molde,3|1:1: error: the unit in
            Traffic in Mb/s¶,oslo,molde¶oslo,,3¶in Gb/s|4:1: error: the table is said to be in both
            oslo,molde,3¶in Mb/s¶molde,oslo,3|2:1: error: it is not clear which rows are in 'Mb/s'
            from,to,value,unit¶oslo,molde,3,Mbps¶molde,oslo,3,|3:13: error: traffic: '' is not a unit
            from,to,gbps,unit¶oslo,molde,3,Mbps|2:14: error: traffic: this row is in Mb/s, but the table is in Gb/s
            To,oslo,molde¶oslo,,3|1:1: error: it is not clear whether the rows
            ,Source¶,oslo,molde¶oslo,,3|1:1: error: it is not clear whether the rows
            Rows are destinations¶,oslo,molde¶oslo,,3|1:1: error: it is not clear whether the rows
            """)
    void whatIsNotUnderstoodIsAnError(String table, String message) throws IOException {
        Reading reading = read(table);
        assertThat(reading.diagnostics().text()).contains("t.csv:" + message);
        assertThat(reading.inventory()).isEmpty();
        assertThat(reading.tables()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,2030¶oslo,molde,3|3|the column '2030' is taken to hold the traffic
            from,to,gbps,bidirectional¶oslo,molde,3,yes|3|the column 'bidirectional' is not read
            id,from,to,gbps¶#1,molde,oslo,9¶2,oslo,molde,3|3|this demand is skipped
            `# unit: Mbps¶oslo,molde,3`|0.003|this comment is taken to mean that the numbers are in Mb/s
            `# converted from Mbps¶oslo,molde,3`|3|this row mentions 'Mbps', but the numbers are read as Gb/s
            Traffic in Mbps¶from,to,gbps¶oslo,molde,3|3|this row mentions 'Mbps'
            molde;oslo;9¶oslo,molde,3¶bergen,bergen,0|3|this row looks like a demand
            Mistä,Mihin¶oslo,molde,3|3|this row is taken for a title
            To/From,oslo,molde¶molde,3,|3|is taken to mean that each row is a destination
            """)
    void aDoubtIsAWarning(String table, double gbps, String message) throws IOException {
        Reading reading = read(table);
        assertThat(reading.orThrow().demands()).containsExactly(new Demand("oslo-r1", "molde-r1", gbps));
        assertThat(Samples.codes(reading)).containsOnlyOnce(Code.GUESSED_TABLE);
        assertThat(reading.diagnostics().text()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,7", "A,B,Gbps¶a,b,7", "B,A,Gbps¶b,a,7", "from,a,b¶a,,7", "a,b,7 Gbps"})
    void sitesMayBeCalledAsColumnsAre(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace('¶', '\n'));
        String network = NETWORK.replace("oslo", "a").replace("molde", "b");
        assertThat(read(folder, network + "traffic: {csv: t.csv}").orThrow().demands())
                .containsExactly(new Demand("a-r1", "b-r1", 7));
    }

    @Test
    void validateSaysHowItReadEachTable() throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                "Forecast\nTo,Note,From,Peak Mbps\nmolde,cdn,oslo,250\n# old\nbergen,,oslo,1.5 Gbps\nTotal,,,1750\n");
        Path matrix = Files.writeString(folder.resolve("matrix.csv"), ",oslo,bergen,Sum\nmolde,2,4,6\n");
        Path inventory =
                Files.writeString(folder.resolve("net.yaml"), NETWORK + "traffic: {csv: [list.csv, matrix.csv]}");

        assertThat(Run.lightloom("validate", inventory).succeeded().out()).startsWith(list + """
                : a list of 2 rows, with 2 demands and 1.75 Gb/s in total
                  columns: from = From, to = To, traffic = Peak Mbps
                  unit: Mb/s
                  unused columns: Note
                  skipped rows: title at line 1; comment at line 4; total at line 6
                """ + matrix + """
                : a matrix of 1 row, with 2 demands and 6 Gb/s in total
                  columns: from the rows to the columns
                  unit: Gb/s (assumed)
                  unused columns: Sum
                triangle is valid""");
        String json = Run.lightloom("validate", inventory, "--format", "json").out();
        assertThat(Json.mapper().readTree(json).at("/tables/0").toString()).endsWith("""
                "columns":{"form":"list","from":"From","to":"To","traffic":"Peak Mbps","unused":["Note"]},\
                "unit":"Mb/s","unit_stated":true,"rows":2,"demands":2,"total_gbps":1.75,"skipped_rows":[\
                {"reason":"title","rows":1,"lines":[1]},{"reason":"comment","rows":1,"lines":[4]},\
                {"reason":"total","rows":1,"lines":[6]}],"other_sheets":[]}""");
    }

    private void assertReadsAs(String table, double gbps) throws IOException {
        Reading reading = read(table);
        assertThat(reading.orThrow().demands()).containsExactly(new Demand("oslo-r1", "molde-r1", gbps));
        assertThat(Samples.codes(reading)).doesNotContain(Code.GUESSED_TABLE);
    }

    private Reading read(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace('¶', '\n'));
        return read(folder, NETWORK + "traffic: {csv: t.csv}");
    }

    static Reading read(Path folder, String yaml) {
        return Inventories.reader().parse(yaml, folder.resolve("net.yaml").toString(), List.of());
    }
}
