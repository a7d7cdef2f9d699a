package dev.lightloom.planner.services.engine;

/** One IP hop of a path that was found: a link that is lit, or the lineup of one that would be. */
sealed interface PathStep permits LitLink, Lineup {}
