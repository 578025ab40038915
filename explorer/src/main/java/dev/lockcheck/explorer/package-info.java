/**
 * An exhaustive model checker for Java bytecode. It interprets the code, so nothing runs on the
 * host, and it knows nothing of locks. Start at {@link dev.lockcheck.explorer.Explorer}; the
 * packages below this one are its internals.
 */
@NullMarked
package dev.lockcheck.explorer;

import org.jspecify.annotations.NullMarked;
