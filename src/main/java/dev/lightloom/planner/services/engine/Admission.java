package dev.lightloom.planner.services.engine;

/** The answer to a request. */
public sealed interface Admission permits Booking, Refusal {}
