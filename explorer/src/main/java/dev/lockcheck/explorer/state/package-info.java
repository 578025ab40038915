/** A program's state, its canonical fingerprint, and the bookkeeping of one step. */
@NullMarked
package dev.lockcheck.explorer.state;

import org.jspecify.annotations.NullMarked;
