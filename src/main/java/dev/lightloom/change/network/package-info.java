/**
 * What differs between two plans, in the network's terms, and what each difference does to live traffic.
 */
@NullMarked
package dev.lightloom.change.network;

import org.jspecify.annotations.NullMarked;
