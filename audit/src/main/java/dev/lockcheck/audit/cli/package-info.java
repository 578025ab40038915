/** The command line: one class a command, listed in {@link dev.lockcheck.audit.cli.Main}. */
@NullMarked
package dev.lockcheck.audit.cli;

import org.jspecify.annotations.NullMarked;
