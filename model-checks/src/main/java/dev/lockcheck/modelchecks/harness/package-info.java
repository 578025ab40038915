/**
 * The programs that use a lock. The explorer interprets them; they never run on the host. Their
 * bookkeeping is {@code @Ghost}, so that it adds no ordering that could hide a bug.
 */
@NullMarked
package dev.lockcheck.modelchecks.harness;

import org.jspecify.annotations.NullMarked;
