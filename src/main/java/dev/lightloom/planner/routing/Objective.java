package dev.lightloom.planner.routing;

/** What a search minimises: a score for each link, plus a price for each fault. */
public interface Objective {
    /** Scores nothing, for callers that want only loads and faults. */
    Objective NONE = new Objective() {
        @Override
        public double link(int link, double needGbps) {
            return 0;
        }

        @Override
        public double faultPrice() {
            return 0;
        }
    };

    /** Must not fall as the need rises: the evaluator relies on that to leave a losing move early. */
    double link(int link, double needGbps);

    double faultPrice();
}
