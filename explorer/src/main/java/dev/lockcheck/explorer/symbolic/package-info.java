/**
 * Numbers that a search does not know exactly: clock readings, random numbers and widened counters.
 * Each is a {@link dev.lockcheck.explorer.symbolic.Variable} with a range and an affine form, as in
 * affine arithmetic (Comba and Stolfi, 1993). docs/unknown-values.md has the argument.
 */
@NullMarked
package dev.lockcheck.explorer.symbolic;

import org.jspecify.annotations.NullMarked;
