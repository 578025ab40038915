/**
 * What the sampling engines share: child JVMs that survive a lock that hangs or exits, and the
 * judgement of when a lock has really hung. Public only for the engines' packages.
 */
@NullMarked
package dev.lockcheck.stress.harness;

import org.jspecify.annotations.NullMarked;
