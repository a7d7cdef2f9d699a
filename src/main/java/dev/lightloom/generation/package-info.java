/**
 * Joins the layers: plan, verify, render and report. Nothing gets past this package that the verifier rejects.
 */
@NullMarked
package dev.lightloom.generation;

import org.jspecify.annotations.NullMarked;
