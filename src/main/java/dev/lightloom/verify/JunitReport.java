package dev.lightloom.verify;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** A verification as JUnit XML for CI servers: one test for the plan itself, and one for each failure. */
public final class JunitReport {
    private record Case(String name, int findingCount, List<Finding> kept) {}

    private JunitReport() {}

    public static String of(String network, Verification verification) {
        List<Case> cases = cases(verification);
        String attributes = "name=\"" + escape(network) + "\" tests=\"" + cases.size() + "\" failures=\""
                + cases.stream().filter(test -> test.findingCount() > 0).count() + "\" errors=\"0\"";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites " + attributes + ">\n  <testsuite " + attributes
                + " skipped=\"0\">\n"
                + cases.stream().map(test -> element(network, test)).collect(Collectors.joining())
                + "  </testsuite>\n</testsuites>\n";
    }

    private static List<Case> cases(Verification verification) {
        List<Finding> general = new ArrayList<>(verification.findings());
        List<Case> cases = new ArrayList<>();
        for (Verification.FailureResult failure : verification.failures()) {
            List<Finding> own = general.stream()
                    .filter(finding -> failure.name().equals(finding.failure()))
                    .toList();
            general.removeAll(own);
            cases.add(new Case(failure.name(), failure.findingCount(), own));
        }
        cases.add(
                0,
                new Case(
                        "plan",
                        verification.findingCount()
                                - cases.stream().mapToInt(Case::findingCount).sum(),
                        general));
        return cases;
    }

    private static String element(String network, Case test) {
        String start = "    <testcase classname=\"" + escape(network) + "\" name=\"" + escape(test.name()) + "\"";
        if (test.findingCount() == 0) {
            return start + "/>\n";
        }
        String message = test.kept().isEmpty()
                ? Figures.count(test.findingCount(), "finding") + ", of which none was kept"
                : test.kept().get(0).message();
        String type = test.kept().isEmpty()
                ? "finding"
                : Keyword.of(test.kept().get(0).kind());
        return start + ">\n      <failure type=\"" + type + "\" message=\"" + escape(message) + "\">"
                + escape(test.kept().stream().map(Finding::text).collect(Collectors.joining("\n")))
                + "</failure>\n    </testcase>\n";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
