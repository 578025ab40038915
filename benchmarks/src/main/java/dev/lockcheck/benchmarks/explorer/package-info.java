/** Times the explorer beside Java PathFinder, as threads and rounds grow. */
@NullMarked
package dev.lockcheck.benchmarks.explorer;

import org.jspecify.annotations.NullMarked;
