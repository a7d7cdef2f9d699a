package dev.lightloom.inventory.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.yaml.Quoting;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InventoryWriterTest {
    static final Path EVERY_KEY = Path.of("src/test/resources/inventory/every-key.yaml");

    @Test
    void everyKeyReadsBackEqual() {
        assertReadsBack(Inventories.read(EVERY_KEY));
    }

    @Property(tries = 60, seed = "1")
    void randomNetworksReadBackEqual(@ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int sites) {
        assertReadsBack(Inventories.parse(
                RandomNetworks.yaml(seed, sites), "traffic={scale: 0.37, gravity: {largest_gbps: 7}}"));
    }

    @Property(tries = 150, seed = "1")
    void anyTextReadsBackEqual(@ForAll("texts") String text) {
        String quoted = Quoting.quoted(text);
        Inventory inventory = Inventories.parse(
                RandomNetworks.yaml(1, 3), "sites.s0.description=" + quoted, "vars={" + quoted + ": [" + quoted + "]}");
        assertThat(inventory.site("s0").description()).isEqualTo(text.strip());
        assertThat(inventory.vars().entries()).containsOnlyKeys(text);
        assertReadsBack(inventory);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings()
                        .withCharRange('\0', '\uD7FF')
                        .withCharRange('\uE000', '\uFFFF')
                        .ofMaxLength(20),
                Arbitraries.strings()
                        .withChars("a1 :#,'\"\\\n\t-[{&*!|>%@?\u2028")
                        .ofMaxLength(6),
                Arbitraries.of("null", "~", "<<", "NO", "010", "1e3", "1:30", "---", "\uD83C\uDF0D"));
    }

    private static void assertReadsBack(Inventory inventory) {
        String text = InventoryWriter.text(inventory);
        Inventory back = Inventories.parse(text);
        assertThat(back).isEqualTo(inventory);
        assertThat(InventoryWriter.text(back)).isEqualTo(text);
    }
}
