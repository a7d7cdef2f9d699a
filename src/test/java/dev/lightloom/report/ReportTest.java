package dev.lightloom.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Verifier;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
    /** A 1+1 link whose protection route needs a regenerator, and a link within a site. */
    private final Sketch sketch = Sketch.of("ab bc ac")
            .link("aa", "A", "A2", "weight: 1")
            .demand("A", "B", 10)
            .set(
                    "links.ab.protection_route=[ac, bc]",
                    "transceivers.100g.reach_km=150",
                    "transceivers.100g.regen_cost=7",
                    "optical.reserved_thz=[[195, 197]]",
                    "optical.band_thz=[192, 197]");

    private final Inventory inventory = sketch.inventory();
    private final Plan plan = sketch.plan();

    private SortedMap<String, String> files() {
        return Report.files(
                inventory,
                plan,
                Verifier.prove(inventory, plan, Progress.SILENT),
                () -> new TreeMap<>(Map.of("A.set", "</script>\n")));
    }

    @Test
    void isTheSameOnEveryRunAndInEveryLocale() {
        SortedMap<String, String> first = files();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(files()).isEqualTo(first);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(first.get(Report.PAGE).split("</script>", -1)).hasSize(3);
    }

    @Test
    void theMapIsWellFormedAndHasEveryLine() throws Exception {
        String svg = files().get(Report.MAP);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getElementsByTagName("title")
                        .getLength())
                .isEqualTo(1
                        + inventory.fibers().size()
                        + plan.links().size()
                        + inventory.routers().size());
    }

    @Test
    void theBillAddsUpToThePlansCost() {
        BillOfMaterials bill = BillOfMaterials.of(inventory, plan.links());
        assertThat(bill.items()).extracting(BillOfMaterials.Item::quantity).containsExactly(8L, 1L, 1L);
        assertThat(bill.total()).isEqualTo(plan.cost()).isEqualTo(97);
    }

    @Test
    void thePatchListHasEveryAddDropPortOnce() {
        List<List<String>> rows = new PatchList(inventory, plan.links()).rows();
        assertThat(rows.stream().filter(row -> !row.get(9).isEmpty()).map(row -> row.get(8) + " " + row.get(9)))
                .doesNotHaveDuplicates()
                .hasSize(10);
        assertThat(rows.stream()
                        .filter(row -> row.get(1).equals("ab"))
                        .map(row -> row.get(0) + " " + row.get(3) + " " + row.get(11)))
                .containsExactly(
                        "a working ab",
                        "a protection ac",
                        "b working ab",
                        "b protection bc",
                        "c protection regenerator ac",
                        "c protection regenerator bc");
        assertThat(rows.stream().filter(row -> row.get(3).equals("direct")).map(row -> row.get(4) + ">" + row.get(12)))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("A>A2 et-");
    }

    @Test
    void aCellIsNeverAFormula() {
        Plan renamed = PlanFile.parse(PlanFile.text(plan).replace("\"aa\"", "\"=SUM(1,2)\""), "plan.json");
        assertThat(new PatchList(inventory, renamed.links()).csv()).contains("a,\"'=SUM(1,2)\",1,direct");
    }

    @Test
    void spectrumIsAShareOfTheBand() {
        SpectrumUse ac = SpectrumUse.of(inventory, plan.links()).get(1);
        assertThat(ac.lit()).isEqualTo(100.0 / 5000);
        assertThat(ac.reserved()).containsExactly(new SpectrumUse.Slice(0.6, 0.4));
    }

    @Test
    void theShelfKeepsWhatFitsAndRestoresItExactly() {
        FileShelf shelf = FileShelf.of(new TreeMap<>(Map.of("huge", "x".repeat(7_000_000), "small", "a\n\na\nb\n")));
        assertThat(shelf.files()).containsOnlyKeys("small");
        assertThat(shelf.files().get("small").stream().map(shelf.lines()::get).collect(Collectors.joining("\n")))
                .isEqualTo("a\n\na\nb\n");
    }
}
