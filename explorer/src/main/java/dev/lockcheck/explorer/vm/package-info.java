/** The bytecode interpreter, which runs one thread for one step. */
@NullMarked
package dev.lockcheck.explorer.vm;

import org.jspecify.annotations.NullMarked;
