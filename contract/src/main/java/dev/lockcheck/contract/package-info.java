/** What a lock must do, and what an engine may say about it. */
@NullMarked
package dev.lockcheck.contract;

import org.jspecify.annotations.NullMarked;
