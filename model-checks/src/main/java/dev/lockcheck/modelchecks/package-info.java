/** Checks a lock on the explorer: which scenarios to run, and what their results mean. */
@NullMarked
package dev.lockcheck.modelchecks;

import org.jspecify.annotations.NullMarked;
