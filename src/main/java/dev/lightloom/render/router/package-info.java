/**
 * What each router must be told, worked out from the plan: its bundles, timers, pinned alternates and tunnels. The
 * records here are the variables of the router templates, so their component names are public.
 */
@NullMarked
package dev.lightloom.render.router;

import org.jspecify.annotations.NullMarked;
