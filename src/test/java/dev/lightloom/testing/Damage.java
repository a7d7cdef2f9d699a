package dev.lightloom.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Json;
import dev.lightloom.verify.Finding.Kind;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Ways to spoil a good plan of {@link RandomNetworks}, each with the kind of finding that it must cause. */
public enum Damage {
    NO_ALTERNATES(Kind.DROP, (plan, link) -> plan.putArray("alternates")),
    ALTERNATE_VIA_NOTHING(
            Kind.ALTERNATE,
            (plan, link) -> at(plan, "/alternates/0").putArray("via").add("nothing")),
    TOO_LITTLE_CAPACITY(
            Kind.OVERLOAD,
            (plan, link) -> plan.get("links").forEach(one -> ((ObjectNode) one).put("capacity_gbps", 0.01))),
    CAPACITY_WITHOUT_LIGHTPATHS(
            Kind.LIGHTPATH,
            (plan, link) -> link.put("capacity_gbps", link.get("capacity_gbps").asDouble() + 400)),
    FREQUENCY_CLASH(
            Kind.FREQUENCY_CLASH,
            (plan, link) ->
                    link.withArray("lightpaths").add(link.at("/lightpaths/0").deepCopy())),
    OFF_THE_GRID(Kind.SPECTRUM, (plan, link) -> segment(link).put("center_thz", 195.501)),
    OUTSIDE_THE_BAND(Kind.SPECTRUM, (plan, link) -> segment(link).put("center_thz", 196.125)),
    TOO_NARROW(Kind.SPECTRUM, (plan, link) -> segment(link).put("width_ghz", 37.5)),
    BEYOND_REACH(
            Kind.REACH,
            (plan, link) -> IntStream.range(0, 41)
                    .forEach(unused -> segment(link).withArray("fibers").add(link.at("/route/0")))),
    ROUTE_ASTRAY(Kind.ROUTE, (plan, link) -> link.withArray("route").remove(0)),
    PROTECTED_BY_ITSELF(Kind.DIVERSITY, (plan, link) -> link.set("protection_route", link.get("route"))),
    SAME_ADDRESS_AT_BOTH_ENDS(
            Kind.ADDRESS, (plan, link) -> at(link, "/ends/0").set("address", link.at("/ends/1/address"))),
    DUPLICATE_SUBNET(
            Kind.ADDRESS,
            (plan, link) -> List.of(0, 1)
                    .forEach(end -> at(plan, "/links/0/ends/" + end)
                            .set("address", plan.at("/links/1/ends/" + end + "/address")))),
    DUPLICATE_INTERFACE(
            Kind.PORT,
            (plan, link) -> plan.findParents("interface").forEach(end -> ((ObjectNode) end).put("interface", "ae1"))),
    WRONG_COST(Kind.COST, (plan, link) -> plan.put("cost", plan.get("cost").asDouble() - 1)),
    UNKNOWN_FIBER(Kind.STRUCTURE, (plan, link) -> link.withArray("route").add("nothing")),
    UNKNOWN_ROUTER(Kind.STRUCTURE, (plan, link) -> at(link, "/ends/0").put("router", "nothing")),
    NO_LINKS(Kind.DISCONNECTED, (plan, link) -> plan.putArray("links")),
    DUPLICATE_LOOPBACK(
            Kind.ADDRESS, (plan, link) -> at(plan, "/routers/0").set("loopback", plan.at("/routers/1/loopback"))),
    WRONG_FAMILY(
            Kind.ADDRESS,
            (plan, link) ->
                    List.of(0, 1).forEach(end -> at(link, "/ends/" + end).put("address", "2001:db8::" + end + "/127"))),
    DUPLICATE_NET(Kind.ADDRESS, (plan, link) -> at(plan, "/routers/0").set("net", plan.at("/routers/1/net"))),
    DUPLICATE_SRLG_VALUE(Kind.NUMBERING, (plan, link) -> at(plan, "/srlgs/0").set("value", plan.at("/srlgs/1/value"))),
    MISSING_DEGREES(
            Kind.NUMBERING,
            (plan, link) -> plan.get("roadms").forEach(roadm -> ((ObjectNode) roadm).putObject("degrees"))),
    NO_SUCH_ADD_DROP_PORT(
            Kind.PORT,
            (plan, link) -> segment(link).putArray("add_drop_ports").add(0).add(0)),
    NO_SUCH_ROUTER_PORT(
            Kind.PLATFORM, (plan, link) -> ((ArrayNode) link.at("/lightpaths/0/ports")).set(0, "no such port")),
    WEIGHT_OUT_OF_RANGE(Kind.PLATFORM, (plan, link) -> link.put("weight", 16_777_215));

    private final Kind kind;
    private final BiConsumer<ObjectNode, ObjectNode> edit;

    Damage(Kind kind, BiConsumer<ObjectNode, ObjectNode> edit) {
        this.kind = kind;
        this.edit = edit;
    }

    public Kind kind() {
        return kind;
    }

    /** The text of the plan with this damage, done to a random link where it concerns one. */
    public String to(Plan good, Random random) {
        ObjectNode plan = Json.mapper().valueToTree(good);
        edit.accept(plan, at(plan, "/links/" + random.nextInt(good.links().size())));
        return plan.toString();
    }

    private static ObjectNode at(JsonNode node, String pointer) {
        return (ObjectNode) node.at(pointer);
    }

    private static ObjectNode segment(ObjectNode link) {
        return at(link, "/lightpaths/0/segments/0");
    }
}
