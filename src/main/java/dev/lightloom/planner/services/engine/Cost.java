package dev.lightloom.planner.services.engine;

/**
 * The cost of a path, compared component by component.
 *
 * @param major what the metric minimizes
 * @param price of the equipment that the path adds
 * @param congestion of the fullest fiber on which it lights a wavelength
 * @param works one for each link that it enlarges, and two for each that it adds
 */
record Cost(long major, double price, int congestion, int works, int links, int fibers, double km)
        implements Comparable<Cost> {
    static Cost startingAt(int congestion) {
        return new Cost(0, 0, congestion, 0, 0, 0, 0);
    }

    Cost plusLink(long more, int moreFibers, double moreKm) {
        return new Cost(major + more, price, congestion, works, links + 1, fibers + moreFibers, km + moreKm);
    }

    Cost plusFiber(long more, int fiberCongestion, double moreKm) {
        return new Cost(
                major + more, price, Math.max(congestion, fiberCongestion), works, links, fibers + 1, km + moreKm);
    }

    Cost plusEquipment(double morePrice, int routeCongestion, int moreWorks) {
        return new Cost(
                major, price + morePrice, Math.max(congestion, routeCongestion), works + moreWorks, links, fibers, km);
    }

    /** Whether it takes less of the network, and does not merely win a tie. */
    boolean savesOn(Cost other) {
        return major != other.major ? major < other.major : price < other.price;
    }

    @Override
    public int compareTo(Cost other) {
        if (major != other.major || price != other.price) {
            return savesOn(other) ? -1 : 1;
        }
        if (congestion != other.congestion) {
            return Integer.compare(congestion, other.congestion);
        }
        if (works != other.works) {
            return Integer.compare(works, other.works);
        }
        if (links != other.links) {
            return Integer.compare(links, other.links);
        }
        return fibers != other.fibers ? Integer.compare(fibers, other.fibers) : Double.compare(km, other.km);
    }
}
