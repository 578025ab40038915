/** Rewrites each class, as JPF loads it, into operations that JPF has and schedules. Not API. */
@NullMarked
package dev.lockcheck.modelchecks.jpf.lowering;

import org.jspecify.annotations.NullMarked;
