/**
 * Stand-ins for the lowest layer of the JDK. The explorer interprets these classes under the names
 * of the ones they replace; they never run on the host. What they lack is reported as not modelled.
 */
@NullMarked
package dev.lockcheck.explorer.floor;

import org.jspecify.annotations.NullMarked;
