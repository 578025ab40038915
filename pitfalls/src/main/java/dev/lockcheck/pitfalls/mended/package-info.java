/** The pitfalls' correct twins. They are written to be read, and are not for production. */
@NullMarked
package dev.lockcheck.pitfalls.mended;

import org.jspecify.annotations.NullMarked;
