/** Finds the engines, and runs them so that no failure of theirs looks like a success. */
@NullMarked
package dev.lockcheck.audit.run;

import org.jspecify.annotations.NullMarked;
