package dev.lightloom.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkMapTest {
    private static List<Point> sites(Sketch sketch) {
        return NetworkMap.of(sketch.inventory(), List.of()).sites().stream()
                .map(NetworkMap.Place::at)
                .toList();
    }

    @Test
    void aRingWithoutCoordinatesIsDrawnAsARing() {
        List<Point> sites = sites(Sketch.of("ah hc cf fb bg gd de ea"));
        Point centre = sites.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / sites.size());
        double radius = sites.get(0).minus(centre).length();
        assertThat(radius).isGreaterThan(200);
        assertThat(sites)
                .allSatisfy(site -> assertThat(site.minus(centre).length()).isCloseTo(radius, within(3.0)));
    }

    @Test
    void aNetworkAcrossTheDateLineStaysTogether() {
        List<Point> sites = sites(Sketch.of("ab bc")
                .set("sites.a={lat: 35, lon: 140}", "sites.b={lat: 21, lon: -158}", "sites.c={lat: 37, lon: -122}"));
        assertThat(sites).extracting(Point::x).isSorted();
    }

    @Test
    void aSiteWithoutCoordinatesStandsBetweenItsNeighbours() {
        List<Point> sites = sites(Sketch.of("ab bc").set("sites.a={lat: 40, lon: 0}", "sites.c={lat: 40, lon: 10}"));
        assertThat(sites.get(1).x()).isCloseTo(Canvas.WIDTH / 2, within(10.0));
    }

    @Test
    void sitesAtOnePlaceAreDrawnApart() {
        List<Point> sites = sites(Sketch.of("ab").set("sites.a={lat: 1, lon: 2}", "sites.b={lat: 1, lon: 2}"));
        assertThat(sites.get(0).minus(sites.get(1)).length()).isGreaterThan(20);
    }
}
