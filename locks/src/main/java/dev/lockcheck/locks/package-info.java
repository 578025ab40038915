/**
 * Spin and queue locks. Use {@link dev.lockcheck.locks.HybridLock} unless you need strict arrival
 * order ({@link dev.lockcheck.locks.TimeoutLock}) or shared reading ({@link
 * dev.lockcheck.locks.PhaseFairLock}). {@link dev.lockcheck.locks.ExclusiveLock} states what all
 * the mutexes promise, and {@link dev.lockcheck.locks.WaitPolicy} how they wait.
 *
 * <h2>Conventions in the source</h2>
 *
 * <ul>
 *   <li>A lock's file holds its algorithm. Ownership, conditions, padding and waiting live in the
 *       classes that it extends or calls.
 *   <li>Shared accesses are volatile. Each weaker one has a comment that starts with its mode and
 *       says why that is enough.
 *   <li>An untimed park follows a handshake on one volatile word, so no wake-up can be lost. A lock
 *       whose release has no fence cannot offer that handshake, and parks only for a limited time.
 * </ul>
 */
@NullMarked
package dev.lockcheck.locks;

import org.jspecify.annotations.NullMarked;
