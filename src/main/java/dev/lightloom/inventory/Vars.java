package dev.lightloom.inventory;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/** Free-form values that an inventory hands to the user's own templates. */
public sealed interface Vars {
    Mapping NONE = new Mapping(Collections.emptySortedMap());

    /** Text exactly as typed. {@code quoted} tells "10" from 10. */
    record Scalar(String text, boolean quoted) implements Vars {}

    record Sequence(List<Vars> items) implements Vars {}

    record Mapping(SortedMap<String, Vars> entries) implements Vars {}
}
