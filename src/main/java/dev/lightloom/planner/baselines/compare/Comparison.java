package dev.lightloom.planner.baselines.compare;

import dev.lightloom.support.Table;
import java.util.List;

/** Methods side by side. An implementation is a record, and its components are its JSON form. */
public interface Comparison {
    List<Table> tables();
}
