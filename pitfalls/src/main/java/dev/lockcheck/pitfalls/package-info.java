/**
 * Locks that are each wrong in one way, on purpose. They are the material of the lessons, and the
 * proof that the gate can fail. Each is whole in one file, so that it reads beside its mended twin.
 */
@NullMarked
package dev.lockcheck.pitfalls;

import org.jspecify.annotations.NullMarked;
