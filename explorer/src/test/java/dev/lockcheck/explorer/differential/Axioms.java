package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.differential.Executions.Event;
import java.util.List;
import java.util.function.Predicate;

/**
 * Whether an execution is consistent. The relations and their names are those of RC11 (Lahav,
 * Vafeiadis, Kang, Hur and Dreyer, "Repairing sequential consistency in C/C++11", PLDI 2017,
 * section 3), with the release sequences of C++20. Nothing here comes from the explorer.
 */
final class Axioms {
  enum Model {
    SC,
    /** As published, but only writes that happen-before it and full fences bind a plain load. */
    RC11,
    /**
     * As RC11, with two more rules for the order of volatile accesses and full fences: it agrees
     * with all of happens-before, and an access precedes a fence whose thread saw a later write.
     */
    JAVA,
    /** As JAVA, but full fences do not bind a plain load. */
    JAVA_WITH_FREE_PLAIN_LOADS
  }

  private final List<Event> events;
  private final Relation sb;
  private final Relation rf;
  private final Relation rmw;
  private final Relation hb;
  private final Relation sameLocation;
  private final Relation otherLocation;
  private final Relation coherent;
  private final Relation sc;
  private final Relation scFences;

  /** Derives all that does not depend on the order of writes. */
  Axioms(List<Event> events) {
    this.events = events;
    int size = events.size();
    sb = Relation.of(size, (a, b) -> events.get(a).precedes(events.get(b)));
    rf = Relation.of(size, (a, b) -> events.get(b).source() == events.get(a).id());
    rmw = Relation.of(size, (a, b) -> events.get(b).isUpdate() && a == b - 1);
    sameLocation = Relation.of(size, (a, b) -> events.get(a).sharesLocation(events.get(b)));
    otherLocation = Relation.of(size, (a, b) -> !sameLocation.has(a, b));
    coherent = only(event -> !(event.isRead() && event.mode() == AccessMode.PLAIN));
    sc = only(event -> event.mode() == AccessMode.VOLATILE);
    Relation fences = only(Event::isFence);
    scFences = sc.and(fences);

    // Unlike C's, Java's fences work through plain accesses too.
    Relation rs = only(Event::isWrite).then(rf.then(rmw).transitive().orEqual());
    Relation sw =
        only(event -> !event.isRead() && event.isAtLeast(AccessMode.RELEASE))
            .then(fences.then(sb).orEqual())
            .then(rs)
            .then(rf)
            .then(sb.then(fences).orEqual())
            .then(only(event -> !event.isWrite() && event.isAtLeast(AccessMode.ACQUIRE)));
    hb = sb.or(sw).transitive();
  }

  boolean allow(Model model, Relation mo) {
    Relation rb = rf.inverse().then(mo);
    boolean atomic = rb.then(mo).then(rmw.inverse()).isIrreflexive();
    if (!atomic || model == Model.SC) {
      return atomic && sb.or(rf).or(mo).or(rb).isAcyclic();
    }
    Relation coherentRb = coherent.then(rb);
    Relation coherentEco = rf.then(coherent).or(mo).or(coherentRb).transitive();
    if (!hb.then(coherentEco.orEqual()).isIrreflexive() || !hb.then(rb).isIrreflexive()) {
      return false;
    }
    return model == Model.JAVA_WITH_FREE_PLAIN_LOADS
        ? psc(model, mo, coherentRb, coherentEco).isAcyclic()
        : psc(model, mo, rb, rf.or(mo).or(rb).transitive()).isAcyclic();
  }

  private Relation psc(Model model, Relation mo, Relation rb, Relation eco) {
    Relation elsewhere = sb.and(otherLocation);
    Relation binding =
        model == Model.RC11
            ? sb.or(elsewhere.then(hb).then(elsewhere)).or(hb.and(sameLocation))
            : hb;
    Relation scb = binding.or(mo).or(rb);
    Relation base = sc.or(scFences.then(hb)).then(scb).then(sc.or(hb.then(scFences)));
    Relation fences = scFences.then(hb.or(hb.then(eco).then(hb))).then(scFences);
    return model == Model.RC11
        ? base.or(fences)
        : base.or(fences).or(sc.then(eco).then(hb).then(scFences));
  }

  private Relation only(Predicate<Event> wanted) {
    return Relation.of(events.size(), (a, b) -> a == b && wanted.test(events.get(a)));
  }
}
