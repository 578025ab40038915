/**
 * The two races that an MCS lock must survive, defined by what threads do and not by any name.
 *
 * <p>An exhaustive engine keeps one {@code int} for each thread in its state and passes every
 * shared access of the lock through {@link dev.lockcheck.modelchecks.race.RaceProgress#advance}.
 * After each access it asks {@link dev.lockcheck.modelchecks.race.RaceProgress#showsMcsShape} and
 * {@link dev.lockcheck.modelchecks.race.McsRace#reached}. A race was survived if it was reached in
 * a search that ended with no finding. Only a lock that showed the shape has these checks.
 */
@NullMarked
package dev.lockcheck.modelchecks.race;

import org.jspecify.annotations.NullMarked;
