/**
 * jcstress tests that every lock must pass. Each sample has a new instance of the lock that {@link
 * dev.lockcheck.stress.litmus.LockUnderTest} names, and two threads.
 */
@NullMarked
package dev.lockcheck.stress.litmus;

import org.jspecify.annotations.NullMarked;
